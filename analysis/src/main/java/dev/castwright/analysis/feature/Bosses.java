package dev.castwright.analysis.feature;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.analysis.hole.Hole;
import dev.castwright.analysis.result.Figure;
import dev.castwright.geometry.collection.DisjointSets;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.face.Convexity;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * Recognises bosses: round posts, drafted or not, that stand on a base at one end and are free at the other. One that is
 * merged into a wall or a corner shows only a part of its round, and counts if it has a bore.
 */
final class Bosses {
    /** In degrees. A steeper cone is a chamfer. */
    private static final double STEEPEST_SIDE = 20;
    /** As shares of a turn. Half a turn is the round end of a rib. */
    private static final double LEAST_SWEEP = 0.54;

    private static final double LEAST_BORED_SWEEP = 0.2;
    /** The cosine of 61°, within which a base lies across the axis. */
    private static final double ACROSS = 0.485;
    /** A round that is wider than this share of the solid's span is its body. */
    private static final double WIDEST_SHARE = 0.4;
    /** In diameters. Anything lower is a pad. */
    private static final double LEAST_HEIGHT = 0.1;
    /** Roots within so many radii of the lowest are on the base. Higher ones are on ribs. */
    private static final double BASE_RADII = 0.3;

    /** The shares of the way along each edge at which a root is looked for. */
    private static final double[] STATIONS = {0.125, 0.375, 0.625, 0.875};

    /** In the solid's tolerances: how far a corner of the mesh may be from the surface that it lies in. */
    private static final double ON_SURFACE = 4;

    private final SolidFaces solid;
    private final List<Hole> holes;

    private Bosses(SolidFaces solid, List<Hole> holes) {
        this.solid = solid;
        this.holes = holes;
    }

    static List<PartFeature> of(SolidFaces solid, List<Hole> holes, Set<Integer> taken) {
        Bosses bosses = new Bosses(solid, holes);
        return solid
                .byAxis(solid.faces.stream()
                        .filter(face -> !face.concave()
                                && !taken.contains(face.number())
                                && (face.shape() instanceof Cylinder
                                        || (face.shape() instanceof Cone cone && cone.halfAngle() <= STEEPEST_SIDE))))
                .stream()
                .flatMap(bosses::posts)
                .flatMap(sides -> bosses.boss(sides).stream())
                .toList();
    }

    /** Ribs cut one post's side into several faces, which lie on one surface and at one height. */
    private Stream<List<Face>> posts(List<Face> coaxial) {
        Frame frame = SolidFaces.frame(coaxial.get(0));
        List<Bounds3D> boxes = coaxial.stream()
                .map(face -> frame.bounds(solid.mesh(List.of(face.number()))))
                .toList();
        DisjointSets posts = new DisjointSets(coaxial.size());
        for (int one = 0; one < coaxial.size(); one++) {
            for (int other = 0; other < one; other++) {
                double overlap = Math.min(
                                boxes.get(one).getMax().getZ(),
                                boxes.get(other).getMax().getZ())
                        - Math.max(
                                boxes.get(one).getMin().getZ(),
                                boxes.get(other).getMin().getZ());
                Vector3D onOther =
                        solid.mesh(List.of(coaxial.get(other).number())).corner(0, 0);
                if (overlap > solid.tolerance
                        && Math.abs(Objects.requireNonNull(coaxial.get(one).shape())
                                        .distance(onOther))
                                < ON_SURFACE * solid.tolerance) {
                    posts.join(one, other);
                }
            }
        }
        return posts.groups().stream()
                .map(group -> Arrays.stream(group).mapToObj(coaxial::get).toList());
    }

    private Optional<PartFeature> boss(List<Face> sides) {
        Frame own = SolidFaces.frame(sides.get(0));
        List<Root> roots = sides.stream()
                .flatMap(side -> side.edges().stream()
                        .flatMap(edge -> Arrays.stream(STATIONS).mapToObj(share -> Root.at(solid, side, edge, share))))
                .flatMap(Optional::stream)
                .filter(root -> Math.abs(root.up().dot(own.z())) > ACROSS)
                .toList();
        double upwardLength = roots.stream()
                .mapToDouble(root ->
                        Math.signum(root.up().dot(own.z())) * root.edge().length())
                .sum();
        if (Math.abs(upwardLength)
                <= roots.stream().mapToDouble(root -> root.edge().length()).sum() / 2) {
            return Optional.empty();
        }
        Frame frame = Frame.of(own.origin(), own.z().multiply(Math.signum(upwardLength)));
        List<Vector3D> corners = roots.stream()
                .filter(root -> root.up().dot(frame.z()) > 0)
                .map(root -> frame.local(root.corner()))
                .sorted(Comparator.comparingDouble(Vector3D::getZ))
                .toList();
        double level = corners.stream()
                .mapToDouble(Vector3D::getZ)
                .filter(height -> height < corners.get(0).getZ() + BASE_RADII * VectorMath.radius(corners.get(0)))
                .average()
                .orElseThrow();
        double diameter = 2
                * Math.abs(
                        Objects.requireNonNull(sides.get(0).shape()) instanceof Cone cone
                                ? cone.radius() + cone.slope() * level * Math.signum(upwardLength)
                                : sides.get(0).radius().orElseThrow());
        Set<Integer> faces = withTop(sides, roots, frame, diameter);
        double height = frame.bounds(solid.mesh(faces)).getMax().getZ() - level;
        double bore = bore(frame, level, height, diameter);
        if (diameter > WIDEST_SHARE * solid.span
                || height < LEAST_HEIGHT * diameter
                || sweep(sides, frame) < (bore > 0 ? LEAST_BORED_SWEEP : LEAST_SWEEP)) {
            return Optional.empty();
        }
        Vector3D middle = frame.point(0, 0, level);

        return Optional.of(PartFeature.of(
                FeatureKind.BOSS,
                solid,
                faces,
                "\u00D8" + PartFeature.dimensions(diameter, height),
                Figure.detail("diameterMm", diameter),
                Figure.detail("heightMm", height),
                Figure.detail("boreMm", bore),
                Figure.detail("axis", VectorMath.tidy(frame.z())),
                Figure.detail("rootMm", middle)));
    }

    /** The sides with their root fillets, and the faces that cap them within their own width. */
    private Set<Integer> withTop(List<Face> sides, List<Root> roots, Frame frame, double diameter) {
        Set<Integer> faces = sides.stream().map(Face::number).collect(Collectors.toCollection(HashSet::new));
        for (int ring = 0; ring < 2; ring++) {
            faces.addAll(faces.stream()
                    .flatMap(face -> solid.graph.face(face).edges().stream()
                            .filter(edge -> edge.convexity() != Convexity.CONCAVE)
                            .map(edge -> edge.across(face)))
                    .filter(number -> number > 0)
                    .map(solid.graph::face)
                    .filter(face -> !face.concave()
                            && face.edges().stream()
                                    .flatMap(edge -> edge.points().stream())
                                    .allMatch(point -> VectorMath.radius(frame.local(point))
                                            < diameter / 2 + ON_SURFACE * solid.tolerance))
                    .map(Face::number)
                    .toList());
        }
        roots.stream().map(Root::fillet).filter(fillet -> fillet > 0).forEach(faces::add);
        return faces;
    }

    /** The diameter of the widest round hole along a boss's axis, or zero. */
    private double bore(Frame frame, double level, double height, double diameter) {
        return holes.stream()
                .filter(hole ->
                        hole.circular() && hole.diameter() < diameter && SolidFaces.areParallel(hole.axis(), frame.z()))
                .filter(hole -> {
                    Vector3D top = frame.local(hole.top().centre());
                    double far = frame.local(hole.far().centre()).getZ();
                    return VectorMath.radius(top) < diameter / 10
                            && Math.max(top.getZ(), far) > level + height / 2
                            && Math.min(top.getZ(), far) < level + height - solid.tolerance;
                })
                .mapToDouble(Hole::diameter)
                .max()
                .orElse(0);
    }

    /** The share of a turn that some faces go round. */
    private double sweep(List<Face> sides, Frame frame) {
        List<Double> angles = sides.stream()
                .flatMap(side -> side.edges().stream())
                .flatMap(edge -> edge.points().stream())
                .map(frame::local)
                .map(point -> Math.atan2(point.getY(), point.getX()))
                .toList();
        return 1 - Range.TURN.widestGap(angles) / Range.TURN.length();
    }
}
