package dev.castwright.study.check;

import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.analysis.wall.WallGauge;
import dev.castwright.analysis.wall.WallSurvey;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.DicedMesh;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.search.Sphere;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.geometry.voxel.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The casting, with each flagged place in the colour of its severity. */
final class CheckScene {
    private static final Scene.Key CLEAR = new Scene.Key("Nothing flagged", 0xC4C9D0);
    private static final Scene.Key MACHINED = new Scene.Key("Machined afterwards", 0x7FC8A9);

    /** As shares of the part's span: the size of the pieces that are coloured, and the reach of a point. */
    private static final double CELL = 1 / 160.0;

    private static final double POINT_REACH = 0.02;

    private final DicedMesh diced;
    private final TriangleTree tree;
    private final IntUnaryOperator faceOf;
    private final TriangleTree skin;
    private final double startDepth;

    private CheckScene(Part casting, boolean needsFaces, Progress progress) {
        diced = DicedMesh.of(casting.mesh(), CELL * casting.mesh().span(), progress);
        tree = TriangleTree.of(diced.mesh(), progress);
        skin = casting.skin(progress);
        startDepth = WallSurvey.startDepth(casting);
        if (needsFaces) {
            FaceGraph graph = casting.faces(progress);
            int[] numbers =
                    graph.faces().stream().mapToInt(casting::numberInFile).toArray();
            faceOf = triangle -> numbers[graph.faceOf(diced.source(triangle)).number() - 1];
        } else {
            faceOf = triangle -> 0;
        }
    }

    static Scene of(AsCastShape shape, List<FlagGroup> flagGroups, CheckFindings findings, Progress progress) {
        List<Flag> flags = flagGroups.stream()
                .flatMap(flagGroup -> flagGroup.flags().stream())
                .toList();
        boolean needsFaces = !shape.cut().isEmpty()
                || flags.stream().anyMatch(flag -> !flag.place().faces().isEmpty());
        CheckScene scene = new CheckScene(shape.part(), needsFaces, progress.muted());
        return new Scene(
                "findings",
                List.of(scene.painted(shape, flags, findings, progress.muted())),
                legend(shape),
                flags.stream()
                        .filter(flag -> !flag.place().line().isEmpty())
                        .map(flag -> edge(flag.place().line(), findings.marking(flag)))
                        .toList());
    }

    /** The flags come the worst first and are painted in reverse, so that the worst shows where they overlap. */
    private Scene.Body painted(AsCastShape shape, List<Flag> flags, CheckFindings findings, Progress progress) {
        Scene.Key[] keys = new Scene.Key[diced.mesh().triangleCount()];
        Arrays.setAll(keys, triangle -> shape.cut().contains(faceOf.applyAsInt(triangle)) ? MACHINED : CLEAR);
        // By identity, since the hash of a finding runs through all its spots, and there is a look-up for each spot.
        IdentityHashMap<Finding, List<IntList>> patches = new IdentityHashMap<>();
        for (int at = flags.size() - 1; at >= 0; at--) {
            List<Finding> marks = findings.marking(flags.get(at));
            Finding finding = marks.get(0);
            Scene.Key key = new Scene.Key(
                    finding.kind().title() + ": " + finding.title(),
                    finding.kind().colour());
            IntList patch = covered(flags.get(at).place(), progress);
            Arrays.stream(patch.toArray()).forEach(triangle -> keys[triangle] = key);
            marks.forEach(mark ->
                    patches.computeIfAbsent(mark, any -> new ArrayList<>()).add(patch));
        }
        Map<Finding, List<IntList>> ofEqualFindings = new HashMap<>();
        patches.forEach((mark, own) ->
                ofEqualFindings.computeIfAbsent(mark, any -> new ArrayList<>()).addAll(own));
        return new Scene.Body("part", "", diced.mesh(), triangle -> keys[triangle], Scene.Motion.NONE)
                .litBy(finding -> union(ofEqualFindings.getOrDefault(finding, List.of()))::get);
    }

    private static BitSet union(List<IntList> patches) {
        BitSet triangles = new BitSet();
        patches.forEach(patch -> Arrays.stream(patch.toArray()).forEach(triangles::set));
        return triangles;
    }

    private static List<Scene.Key> legend(AsCastShape shape) {
        return Stream.concat(
                        Arrays.stream(Severity.values())
                                .map(severity -> new Scene.Key(severity.title(), severity.colour())),
                        shape.cut().isEmpty() ? Stream.of(CLEAR) : Stream.of(MACHINED, CLEAR))
                .toList();
    }

    private static Stroke edge(List<Vector3D> line, List<Finding> marks) {
        return Stroke.marking(
                marks,
                IntStream.range(1, line.size())
                        .mapToObj(at -> new Segment(line.get(at - 1), line.get(at)))
                        .toList());
    }

    /** The triangles in a place's box, and on its faces or its lining if those are known. */
    private IntList covered(FlaggedPlace place, Progress progress) {
        IntList covered = new IntList();
        if (place.whole() || !place.line().isEmpty()) {
            return covered;
        }
        Bounds3D box = Boxes.grown(place.extent(), reach(place));
        IntPredicate isOn = belongsTo(place);
        IntList near = new IntList();
        tree.forEachNear(box, triangle -> {
            if (box.contains(diced.mesh().centroid(triangle))) {
                near.add(triangle);
            }
        });
        boolean[] within = new boolean[near.size()];
        Parallel.forEachInBatches(within.length, progress, at -> within[at] = isOn.test(near.get(at)));
        IntStream.range(0, within.length).filter(at -> within[at]).forEach(at -> covered.add(near.get(at)));
        return covered;
    }

    /** How far beyond a place's box its surface may lie. A region in the metal is as far from it as it is deep. */
    private double reach(FlaggedPlace place) {
        double margin = (Boxes.longestSide(place.extent()) > 0 ? CELL / 4 : POINT_REACH)
                * diced.original().span();
        return margin
                + (place.lining() instanceof FlaggedPlace.OverRegion
                        ? skin.nearest(place.centre()).distance()
                        : 0);
    }

    /** Which of the triangles in its box a place takes up. */
    private IntPredicate belongsTo(FlaggedPlace place) {
        if (place.lining() instanceof FlaggedPlace.OverRegion over) {
            Predicate<Vector3D> region = over.result().region(over.finding()).orElseThrow();
            return behind(Side.INSIDE, section -> region.test(section.centre()));
        }
        if (place.lining() instanceof FlaggedPlace.WallsPastLimit walls) {
            WallGauge gauge = new WallGauge(skin, walls.side());
            return walls.over()
                    ? behind(walls.side(), section -> section.diameter() > walls.limit())
                    : triangle ->
                            gauge.behind(diced.mesh().centroid(triangle), normal(triangle), walls.limit()) != null;
        }
        return triangle -> place.faces().isEmpty() || place.faces().contains(faceOf.applyAsInt(triangle));
    }

    /** The triangles that have a section behind them which passes a test. */
    private IntPredicate behind(Side side, Predicate<Sphere> test) {
        WallGauge gauge = new WallGauge(skin, side);
        return triangle -> {
            Sphere section = gauge.sectionBehind(diced.mesh().centroid(triangle), normal(triangle), startDepth);
            return section != null && test.test(section);
        };
    }

    private Vector3D normal(int triangle) {
        return diced.original().normal(diced.source(triangle));
    }
}
