package dev.castwright.analysis.feature;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.hole.Hole;
import dev.castwright.analysis.hole.HoleRecognition;
import dev.castwright.analysis.marking.Marking;
import dev.castwright.analysis.marking.Markings;
import dev.castwright.analysis.result.Figure;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.part.Part;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * All the features of a part, kind by kind, and the patterns that like ones make.
 *
 * <p>They are recognised from its faces, so a mesh has those that its recovered faces show. docs/features.md gives the
 * definitions.
 */
public final class PartFeatures {
    /** As shares of the part's span: how far from its surface the middle of a heavy section may be, and a point that is on it. */
    private static final double NEAR = 0.06;

    private static final double ON = 0.003;

    private final Part part;
    private final FaceGraph graph;
    private final List<PartFeature> all;
    private final Map<Integer, PartFeature> byFace = new HashMap<>();

    private PartFeatures(Part part, Progress progress) {
        this.part = part;
        graph = part.faces(progress.between(0, 0.5));
        List<SolidFaces> solids = SolidFaces.of(part, progress.muted());
        all =
                Parallel.map(
                                solids.size(),
                                progress.stage("Finding the features", 0.5, 1),
                                at -> recognise(solids.get(at)))
                        .stream()
                        .flatMap(List::stream)
                        .sorted(Comparator.comparing(PartFeature::kind)
                                .thenComparingDouble(feature -> -Rounding.toDigits(
                                        (Double) feature.sizes().get(0).value(), 3)))
                        .toList();
        all.forEach(feature -> feature.faces().forEach(face -> byFace.putIfAbsent(face, feature)));
    }

    public static PartFeatures of(Part part, Progress progress) {
        return new PartFeatures(part, progress);
    }

    public Part part() {
        return part;
    }

    public FaceGraph graph() {
        return graph;
    }

    /** The largest first within each kind. */
    public List<PartFeature> all() {
        return all;
    }

    /** The one that has a face, by its number in the part's graph. */
    public Optional<PartFeature> withFace(int face) {
        return Optional.ofNullable(byFace.get(face));
    }

    /** "on rib 2 × 7 mm" or "near hole Ø6 × 9 mm", by the face nearest to a point or else one beside that. A point that is far from the part has no name. */
    public Optional<String> placeOf(Vector3D point) {
        double span = part.mesh().span();
        return Optional.ofNullable(part.tree(Progress.silent()).nearest(point, NEAR * span))
                .flatMap(hit -> {
                    Face face = graph.faceOf(hit.triangle());
                    return naming(List.of(face.number()))
                            .map(own -> (hit.distance() < ON * span ? "on " : "near ") + own.name(1))
                            .or(() -> naming(face.neighbours()).map(beside -> "near " + beside.name(1)));
                });
    }

    /** The smallest that has one of some faces tells the place best. */
    private Optional<PartFeature> naming(List<Integer> faces) {
        return all.stream()
                .filter(feature -> faces.stream().anyMatch(feature.faces()::contains))
                .min(Comparator.comparingDouble(feature -> Rounding.toDigits(
                        feature.faces().stream()
                                .mapToDouble(face -> graph().face(face).area())
                                .sum(),
                        4)));
    }

    /** The groups of two or more features that are alike. */
    public List<List<PartFeature>> patterns() {
        List<List<PartFeature>> groups = new ArrayList<>();
        all.stream()
                .filter(feature -> feature.kind() != FeatureKind.WALL)
                .forEachOrdered(feature -> groups.stream()
                        .filter(group -> group.get(0).isLike(feature))
                        .findFirst()
                        .ifPresentOrElse(
                                group -> group.add(feature), () -> groups.add(new ArrayList<>(List.of(feature)))));
        return groups.stream().filter(group -> group.size() > 1).toList();
    }

    private static List<PartFeature> recognise(SolidFaces solid) {
        List<PartFeature> found = new ArrayList<>();
        Set<Integer> taken = new HashSet<>();
        Consumer<List<PartFeature>> take = features -> {
            found.addAll(features);
            features.forEach(feature -> taken.addAll(feature.faces()));
        };
        List<Marking> markings = Markings.of(solid);
        List<Hole> holes = HoleRecognition.of(solid, markings);
        take.accept(markings.stream().map(marking -> marking(solid, marking)).toList());
        take.accept(Threads.of(solid));
        take.accept(Knurls.of(solid, taken));
        take.accept(holes.stream()
                .filter(hole -> (hole.circular() || hole.through()) && !taken.containsAll(hole.sides()))
                .map(hole -> hole(solid, hole))
                .toList());
        take.accept(Bosses.of(solid, holes, taken));
        take.accept(Ribs.of(solid, taken));
        found.addAll(Pockets.of(solid, taken));
        found.addAll(WallPanels.of(solid, taken));
        return found;
    }

    private static PartFeature marking(SolidFaces solid, Marking marking) {
        return PartFeature.of(
                FeatureKind.MARKING,
                solid,
                marking.faces(),
                PartFeature.dimensions(marking.height()) + (marking.raised() ? " high" : " deep"),
                Figure.detail("heightMm", marking.height()),
                Figure.detail("raised", marking.raised()),
                Figure.detail("strokeMm", marking.stroke()),
                Figure.detail("draftDegrees", marking.draft()),
                Figure.detail("characters", marking.characters()));
    }

    private static PartFeature hole(SolidFaces solid, Hole hole) {
        return PartFeature.of(
                FeatureKind.HOLE,
                solid,
                hole.ownFaces(),
                hole.circular()
                        ? "\u00D8" + PartFeature.dimensions(hole.diameter(), hole.depth())
                        : PartFeature.dimensions(hole.length(), hole.diameter(), hole.depth()),
                Figure.detail("diameterMm", hole.diameter()),
                Figure.detail("depthMm", hole.depth()),
                Figure.detail("lengthMm", hole.length()),
                Figure.detail("circular", hole.circular()),
                Figure.detail("through", hole.through()),
                Figure.detail("axis", VectorMath.tidy(hole.axis())));
    }
}
