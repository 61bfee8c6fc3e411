package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the hole analysis draws: the plates with their holes in colour, and the holes alone. Both come apart along the pull. */
final class HoleScenes {
    private static final Scene.Key PLATE = new Scene.Key("Plate", 0xC4C9D0);
    private static final Scene.Key LID = new Scene.Key("Suppressed", 0x8A929E);

    /** The gaps between the plates add up to so many times the set's size, or less if there are under three. */
    private static final double SPREAD = 1.6;

    /** In millimetres. Plates whose heights are this close are at one level. */
    private static final double SAME_LEVEL = 0.02;

    private final MouldSet set;
    private final HoleFindings findings;
    private final Suppression suppression;
    private final Map<Integer, Integer> holeOfFace = new HashMap<>();
    private final List<Scene.Key> keys;
    private final double size;

    /** How many levels lie below each plate. */
    private final int[] levels;

    HoleScenes(MouldSet set, HoleFindings findings, Suppression suppression) {
        this.set = set;
        this.findings = findings;
        this.suppression = suppression;
        size = set.part().bounds().getDiagonal().norm();
        double[] heights = set.plates().stream()
                .mapToDouble(plate -> plate.height(set.pull()))
                .toArray();
        levels = new int[heights.length];
        for (int place = 1; place < levels.length; place++) {
            levels[place] = levels[place - 1] + (heights[place] - heights[place - 1] > SAME_LEVEL ? 1 : 0);
        }
        IntStream.range(0, set.holes().size())
                .forEach(at -> set.holes().get(at).ownFaces().forEach(face -> holeOfFace.put(face, at)));
        keys = IntStream.range(0, set.holes().size())
                .mapToObj(at ->
                        new Scene.Key(words(at), set.ladders().classOf(at).key().colour()))
                .toList();
    }

    List<Scene> scenes() {
        List<Scene.Body> plates = new ArrayList<>();
        List<Scene.Body> hollows = new ArrayList<>();
        for (int place = 0; place < set.plates().size(); place++) {
            SolidFaces plate = set.plates().get(place);
            int[] kept = suppression.kept(plate);
            plates.add(
                    body(place, "plate-" + plate.solid.number(), Suppression.closed(plate.solid.mesh(), kept), kept));
            int[] walls = Arrays.stream(kept)
                    .filter(triangle -> holeOf(plate, triangle) >= 0)
                    .toArray();
            if (walls.length > 0) {
                hollows.add(body(place, "", plate.solid.mesh().select(walls).flip(triangle -> true), walls));
            }
        }
        List<Scene.Key> classes =
                Arrays.stream(HoleClass.values()).map(HoleClass::key).toList();
        return Stream.of(
                        new Scene(
                                "plates",
                                plates,
                                Stream.concat(
                                                classes.stream(),
                                                Stream.of(LID)
                                                        .filter(lid -> !suppression
                                                                .holes()
                                                                .isEmpty()))
                                        .toList(),
                                List.of()),
                        new Scene("holes", hollows, classes, List.of()))
                .filter(scene -> !scene.bodies().isEmpty())
                .toList();
    }

    /** The mesh's first triangles are these of the plate, and any more are lids. */
    private Scene.Body body(int place, String file, TriangleMesh mesh, int[] sources) {
        SolidFaces plate = set.plates().get(place);
        int[] holes =
                Arrays.stream(sources).map(triangle -> holeOf(plate, triangle)).toArray();
        Scene.Key steel = new Scene.Key(plate.solid.number() + " " + plate.solid.name(), PLATE.colour());
        return new Scene.Body(
                        "plates",
                        file,
                        mesh,
                        triangle -> triangle >= holes.length
                                ? LID
                                : holes[triangle] < 0 ? steel : keys.get(holes[triangle]),
                        motion(place))
                .litBy(finding -> {
                    Set<Integer> lit = Set.copyOf(findings.holesOf(finding));
                    return triangle -> triangle < holes.length && lit.contains(holes[triangle]);
                });
    }

    /** Plates at one level, such as two spacers, move together. */
    private Scene.Motion motion(int place) {
        int gaps = levels[levels.length - 1];
        return gaps == 0
                ? Scene.Motion.NONE
                : new Scene.Motion(
                        set.pull().multiply((levels[place] - gaps / 2.0) * SPREAD * size / Math.max(3, gaps)), 0, 1);
    }

    private int holeOf(SolidFaces plate, int triangle) {
        return holeOfFace.getOrDefault(plate.faceOf(triangle).number(), -1);
    }

    private String words(int at) {
        Hole hole = set.holes().get(at);
        String size = hole.circular()
                ? "\u00D8" + Wording.number(hole.diameter())
                : Wording.number(hole.length()) + " \u00D7 " + Wording.number(hole.diameter());
        return "H" + (at + 1) + ", " + size + ", " + Wording.number(hole.depth()) + " mm deep";
    }
}
