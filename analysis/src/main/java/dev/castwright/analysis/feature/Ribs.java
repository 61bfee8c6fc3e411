package dev.castwright.analysis.feature;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.result.Figure;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.Hit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Recognises ribs: two faces back to back that both stand on one base, and end in a free top. Gussets and cooling fins are
 * ribs too. The side of a box is none, since only its inner face stands on the floor.
 *
 * <p>A rib is measured across several stations along its root. Its sides are carried on to the base, so its thickness is that at
 * the root without the fillet. A rib that another one crosses counts once on each side of the crossing.
 */
final class Ribs {
    /** The sine of 20°: how far a side may lean from upright on its base. */
    private static final double MOST_LEAN = 0.35;
    /** The cosine of 31°, within which two faces are opposite and two bases alike. */
    private static final double ALIGNED = 0.857;
    /** A face with more of the solid's surface than this is its main wall. */
    private static final double MOST_AREA_SHARE = 0.15;
    /** In thicknesses. Anything lower or shorter is a pad. */
    private static final double LEAST_HEIGHT = 1;

    private static final double LEAST_LENGTH = 1.5;

    /** The shares of the way along its root at which a rib is measured. */
    private static final double[] STATIONS = {0.5, 0.25, 0.75, 0.03, 0.97};

    /** A rib across one station: the number of its far side, and sizes in millimetres. */
    private record Section(int far, double thickness, double height, double wall) {}

    private final SolidFaces solid;
    private final Set<Integer> taken;

    private Ribs(SolidFaces solid, Set<Integer> taken) {
        this.solid = solid;
        this.taken = new HashSet<>(taken);
    }

    /** Those among the faces that other features have left. */
    static List<PartFeature> of(SolidFaces solid, Set<Integer> taken) {
        Ribs ribs = new Ribs(solid, taken);
        List<PartFeature> found = new ArrayList<>();
        solid.faces.stream()
                .sorted(Comparator.comparingDouble(face -> -Rounding.toDigits(face.area(), 4)))
                .forEachOrdered(face -> ribs.withSide(face).ifPresent(rib -> {
                    found.add(rib);
                    ribs.taken.addAll(rib.faces());
                }));
        return found;
    }

    private Optional<PartFeature> withSide(Face side) {
        if (!mayBeSide(side)) {
            return Optional.empty();
        }
        List<Root> own = Root.of(solid, side).stream()
                .filter(root -> Math.abs(root.up().dot(root.side())) < MOST_LEAN)
                .toList();
        return own.stream()
                .filter(root -> own.stream()
                        .noneMatch(other -> other.up().dot(root.up()) < -ALIGNED
                                && other.edge().length() > root.edge().length() / 2))
                .sorted(Comparator.comparingDouble(
                        root -> -Rounding.toDigits(root.edge().length(), 4)))
                .map(root -> standingOn(side, root))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A face that has holes or bosses within it is that of a flange or a lug. */
    private boolean mayBeSide(Face face) {
        return !taken.contains(face.number())
                && face.area() < MOST_AREA_SHARE * solid.area
                && solid.blend(face).isEmpty()
                && face.loops().stream()
                        .noneMatch(loop -> !loop.outer()
                                && taken.contains(loop.edges().get(0).across(face.number())));
    }

    private Optional<PartFeature> standingOn(Face side, Root root) {
        List<Section> sections = Arrays.stream(STATIONS)
                .mapToObj(share -> Root.at(solid, side, root.edge(), share).flatMap(station -> section(side, station)))
                .flatMap(Optional::stream)
                .toList();
        if (2 * sections.size() < STATIONS.length) {
            return Optional.empty();
        }
        double thickness = median(sections, Section::thickness);
        double height = sections.stream().mapToDouble(Section::height).max().orElseThrow();
        double length = root.edge().length();
        if (Math.min(height - LEAST_HEIGHT * thickness, length - LEAST_LENGTH * thickness) < -solid.tolerance) {
            return Optional.empty();
        }
        Set<Integer> sides = Stream.concat(
                        Stream.of(side.number()), sections.stream().map(Section::far))
                .collect(Collectors.toSet());
        return Optional.of(PartFeature.of(
                FeatureKind.RIB,
                solid,
                withTrim(sides, thickness),
                PartFeature.dimensions(thickness, height),
                Figure.detail("thicknessMm", thickness),
                Figure.detail("heightMm", height),
                Figure.detail("lengthMm", length),
                Figure.detail("wallMm", median(sections, Section::wall)),
                Figure.detail("axis", VectorMath.tidy(root.up()))));
    }

    private Optional<Section> section(Face side, Root root) {
        double step = SolidFaces.breadth(side) / 10;
        Hit far = leaving(
                root.foot().add(step, root.rising(root.side())),
                VectorMath.unit(root.side().reject(root.up())).negate());
        if (far == null) {
            return Optional.empty();
        }
        Face farSide = solid.faceOf(far.triangle());
        Vector3D farNormal = solid.solid.mesh().normal(far.triangle());
        if (farNormal.dot(root.side()) > -ALIGNED || !mayBeSide(farSide) || !standsOnBase(far, farNormal, root)) {
            return Optional.empty();
        }
        Vector3D near = root.corner();
        Vector3D beyond = root.atBase(far.point(), farNormal);
        double thickness = near.subtract(beyond).dot(VectorMath.unit(root.side().subtract(farNormal)));
        Vector3D middle = near.lerp(beyond, 0.5);
        Hit top = leaving(middle, VectorMath.unit(root.rising(root.side()).add(root.rising(farNormal))));
        Hit under = leaving(middle, root.up().negate());
        return top == null || under == null || thickness <= 0
                ? Optional.empty()
                : Optional.of(new Section(
                                farSide.number(),
                                thickness,
                                top.point().subtract(middle).dot(root.up()),
                                under.distance()))
                        .filter(section -> section.height < reach(side, root) + thickness);
    }

    /** Whether the base goes on beyond the far side, no more than a thickness lower. */
    private boolean standsOnBase(Hit far, Vector3D normal, Root root) {
        double above = far.point().subtract(root.toe()).dot(root.up());
        Vector3D beside = far.point().add(far.distance() / 4, normal);
        return solid.tree().cast(beside, root.rising(normal).negate(), above + far.distance()) != null;
    }

    /** How high above the base a side's edges go. Metal that goes on far above that is no free top. */
    private static double reach(Face side, Root root) {
        return side.edges().stream()
                .flatMap(edge -> edge.points().stream())
                .mapToDouble(point -> VectorMath.dot(point.subtract(root.toe()), root.up()))
                .max()
                .orElseThrow();
    }

    /** Where a ray first leaves the metal. */
    private @Nullable Hit leaving(Vector3D start, Vector3D direction) {
        return solid.tree()
                .cast(
                        start,
                        direction,
                        Double.POSITIVE_INFINITY,
                        triangle -> VectorMath.dot(solid.solid.mesh().normal(triangle), direction) > 0);
    }

    /** The sides with the narrow faces that close them: the top, the ends, and their fillets. */
    private Set<Integer> withTrim(Set<Integer> sides, double thickness) {
        Set<Integer> faces = new HashSet<>(sides);
        Set<Integer> bases = sides.stream()
                .flatMap(side -> Root.of(solid, solid.graph.face(side)).stream())
                .map(Root::base)
                .collect(Collectors.toSet());
        double sideArea = sides.stream()
                .mapToDouble(side -> solid.graph.face(side).area())
                .sum();
        for (int ring = 0; ring < 2; ring++) {
            faces.addAll(faces.stream()
                    .flatMap(face -> solid.graph.face(face).neighbours().stream())
                    .filter(number -> !bases.contains(number) && !taken.contains(number))
                    .map(solid.graph::face)
                    .filter(face -> face.area() < sideArea
                            && (SolidFaces.breadth(face) < thickness
                                    || solid.blend(face).isPresent()))
                    .filter(face ->
                            face.neighbours().stream().filter(faces::contains).count()
                                    > (Collections.disjoint(face.neighbours(), sides) ? 1 : 0))
                    .map(Face::number)
                    .toList());
        }
        return faces;
    }

    private static double median(List<Section> sections, ToDoubleFunction<Section> size) {
        return sections.stream().mapToDouble(size).sorted().toArray()[(sections.size() - 1) / 2];
    }
}
