package dev.castwright.study.check;

import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.feature.FeatureKind;
import dev.castwright.analysis.feature.PartFeature;
import dev.castwright.analysis.feature.PartFeatures;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.face.Edge;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Tells what a flag is on: which faces, and which feature. The features are recognised only if a rule needs them. */
public final class FlagSites {
    /** A region touches the faces that are no further from its centre than so many times the nearest. */
    private static final double TOUCHING = 1.25;

    /** It is a little short, so that rounding does not decide for one of two equal faces. */
    private static final double HALF = 0.4999;

    private final AsCastShape shape;
    private final Lazy<PartFeatures> features;
    private final Lazy<Map<Integer, List<Face>>> byNumberInFile;
    private final Map<FlaggedPlace, List<Face>> touched = new HashMap<>();

    /** The die is that of the part as it is drawn. */
    public FlagSites(Die die, Progress progress) {
        shape = die.asCastShape(progress);
        features = new Lazy<>(any -> die.asCast(progress).features(progress));
        byNumberInFile = new Lazy<>(any -> shape.part().faces(progress).faces().stream()
                .collect(Collectors.groupingBy(shape.part()::numberInFile)));
    }

    /** Whether a rule's flags do not count at a place. */
    public boolean isExcepted(FlaggedPlace place, Reporting reporting) {
        return (reporting.exceptMachined() && isMachined(place))
                || (!reporting.except().isEmpty()
                        && feature(place)
                                .filter(on -> reporting.except().contains(on.kind()))
                                .isPresent());
    }

    /** An edge or a region belongs to the most telling feature that it touches, and a surface to the one that has half of it. */
    Optional<PartFeature> feature(FlaggedPlace place) {
        boolean isSurface = place.line().isEmpty() && !place.faces().isEmpty();
        IdentityHashMap<PartFeature, Double> areas = new IdentityHashMap<>();
        faces(place)
                .forEach(face -> featureOf(face).ifPresent(feature -> areas.merge(feature, face.area(), Double::sum)));
        double half = HALF * faces(place).stream().mapToDouble(Face::area).sum();
        return areas.keySet().stream()
                .filter(feature -> !isSurface || areas.getOrDefault(feature, 0.0) > half)
                .filter(feature ->
                        feature.kind() != FeatureKind.POCKET || !place.faces().isEmpty())
                .min(Comparator.comparing(PartFeature::kind)
                        .thenComparing(feature -> Collections.min(feature.faces())));
    }

    AsCastShape shape() {
        return shape;
    }

    /** The ends of its edges, at which it may join a run. */
    Stream<Vector3D> corners(Flag flag) {
        FlaggedPlace place = flag.place();
        Stream<List<Vector3D>> lines = !place.line().isEmpty() || place.faces().isEmpty()
                ? Stream.of(place.line())
                : faces(place).stream().flatMap(face -> face.edges().stream()).map(Edge::points);
        return lines.filter(line -> !line.isEmpty()).flatMap(line -> Stream.of(line.get(0), line.get(line.size() - 1)));
    }

    /** Whether one flag is on the very thing that another is about: its feature, or the faces round its region. */
    boolean liesOn(Flag symptom, Flag cause) {
        FlaggedPlace region = cause.place();
        if (region.lining() == null) {
            Optional<PartFeature> feature = feature(region).filter(found -> found.kind() != FeatureKind.POCKET);
            return feature.isPresent() && feature.equals(feature(symptom.place()));
        }
        Bounds3D box = Boxes.grown(region.extent(), Double.isNaN(cause.limit()) ? 0 : cause.limit());
        return box.contains(symptom.place().extent().getMin())
                && box.contains(symptom.place().extent().getMax())
                && faces(symptom.place()).stream()
                        .anyMatch(face -> faces(region).stream()
                                .anyMatch(other -> other.number() == face.number()
                                        || other.neighbours().contains(face.number())));
    }

    private boolean isMachined(FlaggedPlace place) {
        return place.line().isEmpty()
                ? !place.faces().isEmpty() && shape.cut().containsAll(place.faces())
                : place.faces().stream().anyMatch(shape.cut()::contains);
    }

    private Optional<PartFeature> featureOf(Face face) {
        return features.get(Progress.silent())
                .withFace(face.number())
                .filter(feature -> feature.kind() != FeatureKind.WALL);
    }

    private List<Face> faces(FlaggedPlace place) {
        return touched.computeIfAbsent(
                place,
                any -> place.whole()
                        ? List.of()
                        : place.faces().isEmpty()
                                ? around(place.centre())
                                : place.faces().stream()
                                        .flatMap(number ->
                                                byNumberInFile
                                                        .get(Progress.silent())
                                                        .getOrDefault(number, List.of())
                                                        .stream())
                                        .toList());
    }

    /** The faces that hold the largest sphere about a point. */
    private List<Face> around(Vector3D centre) {
        TriangleTree tree = shape.part().tree(Progress.silent());
        FaceGraph graph = shape.part().faces(Progress.silent());
        Hit nearest = tree.nearest(centre);
        double reach = TOUCHING * nearest.distance();
        Set<Integer> numbers =
                new TreeSet<>(Set.of(graph.faceOf(nearest.triangle()).number()));
        tree.forEachNear(Boxes.grown(Bounds3D.from(centre), reach), triangle -> {
            if (tree.mesh().triangle(triangle).nearest(centre).distance(centre) < reach) {
                numbers.add(graph.faceOf(triangle).number());
            }
        });
        return numbers.stream().map(graph::face).toList();
    }
}
