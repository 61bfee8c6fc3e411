package dev.castwright.analysis.machining;

import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Machined areas that one operation makes.
 *
 * @param areas the largest first
 * @param main those on which its stock is measured: a round feature's wall, or else all
 */
record MachinedFeature(FeatureType type, List<MachinedArea> areas, List<MachinedArea> main) {
    /** Of a wall that goes half way round, the mean normal is 0.64 long. */
    private static final double MOST_OPEN = 0.66;

    /** A round recess whose floor has this share of its area is a spot face. */
    private static final double FACING_SHARE = 0.8;

    /**
     * The features, the largest first. Areas belong together across inside corners and smooth edges, where one chamfers
     * the other, and where one cut has left them in one surface.
     */
    static List<MachinedFeature> of(SurfaceClassification.BothSides pair, List<DifferenceVolume> removed) {
        SurfaceClassification finished = pair.finished();
        List<MachinedArea> areas = MachinedArea.of(finished);
        int[] areaOf = new int[finished.skin.size()];
        Arrays.fill(areaOf, -1);
        IntStream.range(0, areas.size())
                .forEach(at -> Arrays.stream(areas.get(at).facets()).forEach(facet -> areaOf[facet] = at));
        DisjointSets sets = new DisjointSets(areas.size());
        for (int at = 0; at < areas.size(); at++) {
            int own = at;
            finished.skin
                    .sidesRound(areas.get(at).facets())
                    .map(finished.skin::across)
                    .filter(across -> across >= 0 && areaOf[across] > own)
                    .map(across -> areaOf[across])
                    .distinct()
                    .filter(other -> adjoin(areas.get(own), areas.get(other)))
                    .forEach(other -> sets.join(own, other));
        }
        for (DifferenceVolume volume : removed) {
            int[] within = Arrays.stream(volume.inner())
                    .map(facet -> areaOf[facet])
                    .distinct()
                    .toArray();
            for (int one : within) {
                Arrays.stream(within)
                        .filter(other -> other > one && areas.get(one).sharesSurfaceWith(areas.get(other)))
                        .forEach(other -> sets.join(one, other));
            }
        }
        return sets.groups().stream()
                .map(group -> classified(
                        Arrays.stream(group)
                                .mapToObj(areas::get)
                                .sorted(Comparator.comparingDouble(area -> -area.size()))
                                .toList(),
                        pair))
                .sorted(Comparator.comparingDouble(feature -> -Rounding.toDigits(feature.size(), 4)))
                .toList();
    }

    /** In mm². */
    double size() {
        return size(areas);
    }

    int[] facets() {
        return facets(areas);
    }

    int[] mainFacets() {
        return facets(main);
    }

    /** Its facets that only bound the cut, when the tool comes from a direction. */
    IntStream flanks(Vector3D way, SurfaceClassification finished) {
        return areas.stream()
                .flatMapToInt(area -> Arrays.stream(area.facets())
                        .filter(facet -> !main.contains(area)
                                || (type == FeatureType.POCKET
                                        && VectorMath.dot(
                                                        finished.skin
                                                                .facet(facet)
                                                                .normal(),
                                                        way)
                                                < Stock.STEEP_COSINE)));
    }

    /** In millimetres: that of a round feature's wall, half way along it. Zero for any other. */
    double diameter(SurfaceClassification finished) {
        if (type == FeatureType.FACED_PLANE || type == FeatureType.POCKET || type == FeatureType.OTHER) {
            return 0;
        }
        Analytic wall = Objects.requireNonNull(main.get(0).face().shape());
        return wall instanceof Cylinder cylinder
                ? 2 * cylinder.radius()
                : 2
                        * VectorMath.radius(
                                wall.frame().local(finished.mesh(mainFacets()).landmark()));
    }

    private static boolean adjoin(MachinedArea one, MachinedArea other) {
        boolean chamfers = one.isRound()
                && other.isRound()
                && one.turnsWith(other)
                && (one.face().shape() instanceof Cone || other.face().shape() instanceof Cone);
        return chamfers
                || one.face().edges().stream()
                        .anyMatch(edge ->
                                edge.across(one.face().number()) == other.face().number()
                                        && edge.convexity() != Convexity.CONVEX);
    }

    private static MachinedFeature classified(List<MachinedArea> areas, SurfaceClassification.BothSides pair) {
        MachinedArea largest = areas.get(0);
        MachinedArea round = areas.stream()
                .filter(area -> area.face().shape() instanceof Cylinder)
                .findFirst()
                .or(() -> areas.stream().filter(MachinedArea::isRound).findFirst())
                .orElse(null);
        List<MachinedArea> level =
                areas.stream().filter(largest::sharesSurfaceWith).toList();
        boolean turns = round != null && areas.stream().allMatch(area -> area.turnsWith(round));
        if (largest.isFlat() && (level.size() == areas.size() || (turns && size(level) > FACING_SHARE * size(areas)))) {
            return new MachinedFeature(FeatureType.FACED_PLANE, areas, level);
        }
        if (round != null && turns) {
            List<MachinedArea> wall =
                    areas.stream().filter(round::sharesSurfaceWith).toList();
            if (goesRound(wall, pair.finished())) {
                FeatureType hole = isFromSolid(round, pair) ? FeatureType.DRILLED_HOLE : FeatureType.BORE;
                return new MachinedFeature(round.face().concave() ? hole : FeatureType.TURNED_DIAMETER, areas, wall);
            }
        }
        boolean recessed = level.size() < areas.size() && areas.stream().anyMatch(MachinedArea::isFlat);
        return new MachinedFeature(recessed ? FeatureType.POCKET : FeatureType.OTHER, areas, areas);
    }

    /** Of the faces that the wall lies in, since a pad may be cut from just one side of a bar. */
    private static boolean goesRound(List<MachinedArea> wall, SurfaceClassification finished) {
        Frame axis = Objects.requireNonNull(wall.get(0).face().shape()).frame();
        List<Face> faces = wall.stream()
                .map(MachinedArea::face)
                .collect(Collectors.toMap(Face::number, face -> face, (one, same) -> one, TreeMap::new))
                .values()
                .stream()
                .toList();
        double whole = faces.stream().mapToDouble(Face::area).sum();
        Vector3D centre = faces.stream()
                .map(face -> face.centre().multiply(face.area() / whole))
                .reduce(Vector3D.ZERO, Vector3D::add);
        return VectorMath.radius(axis.local(centre))
                < MOST_OPEN
                        * VectorMath.radius(
                                axis.local(finished.mesh(facets(wall)).landmark()));
    }

    /** Whether the casting has metal on the axis, half way along the wall. */
    private static boolean isFromSolid(MachinedArea wall, SurfaceClassification.BothSides pair) {
        Frame axis = Objects.requireNonNull(wall.face().shape()).frame();
        double middle =
                axis.bounds(pair.finished().mesh(wall.facets())).getCentroid().getZ();
        return pair.casting().surfaces.tessellation.tree().winding(axis.point(0, 0, middle)) > 0;
    }

    private static double size(List<MachinedArea> areas) {
        return areas.stream().mapToDouble(MachinedArea::size).sum();
    }

    private static int[] facets(List<MachinedArea> areas) {
        return areas.stream()
                .flatMapToInt(area -> Arrays.stream(area.facets()))
                .sorted()
                .toArray();
    }
}
