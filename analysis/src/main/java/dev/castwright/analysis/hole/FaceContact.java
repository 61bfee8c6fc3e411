package dev.castwright.analysis.hole;

import dev.castwright.analysis.casting.SolidFaces;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.PolygonTriangles;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.numeric.Rounding;
import dev.castwright.geometry.search.BoxIndex;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Plane;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** Two faces, of two solids, that lie against each other. */
record FaceContact(int solid, int face, int otherSolid, int otherFace) {
    /** In millimetres: how far apart faces that touch can be, and the triangles of curved ones. */
    private static final double GAP = 0.02;

    private static final double CURVED_GAP = 0.1;

    /** In mm². Faces that share less than this only meet at an edge. */
    private static final double LEAST_AREA = 0.05;

    private static final int PROBES = 12;

    /** Areas are compared to so many digits, so that the noise of turning a part decides nothing. */
    private static final int AREA_DIGITS = 4;

    /** A face with what is needed to compare it, worked out once. */
    private record ContactFace(
            Face face, double area, TriangleMesh mesh, Bounds3D box, Vector3D normal, Lazy<Loops> loops) {}

    /** A face's outer loop, if it has one, and the others. */
    private record Loops(Optional<List<Vector3D>> outer, BoxIndex<List<Vector3D>> inner) {}

    /** Only solids whose boxes meet are compared, and of those only the faces in the box that they share. */
    static List<FaceContact> among(List<SolidFaces> plates, Progress progress) {
        List<List<ContactFace>> contactFaces =
                Parallel.map(plates.size(), progress.muted(), at -> contactFaces(plates.get(at)));
        return Parallel.map(
                        plates.size(),
                        progress,
                        one -> IntStream.range(one + 1, plates.size())
                                .filter(other -> reach(plates.get(one)).intersects(reach(plates.get(other))))
                                .boxed()
                                .flatMap(other -> between(
                                        plates.get(one),
                                        contactFaces.get(one),
                                        plates.get(other),
                                        contactFaces.get(other)))
                                .toList())
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static Bounds3D reach(SolidFaces plate) {
        return Boxes.grown(plate.solid.mesh().bounds(), GAP);
    }

    private static List<ContactFace> contactFaces(SolidFaces plate) {
        return plate.faces.stream()
                .map(face -> {
                    TriangleMesh mesh = plate.mesh(List.of(face.number()));
                    Vector3D normal =
                            face.shape() instanceof Plane ? face.direction().orElse(Vector3D.ZERO) : Vector3D.ZERO;
                    return new ContactFace(
                            face,
                            Rounding.toDigits(face.area(), AREA_DIGITS),
                            mesh,
                            Boxes.grown(mesh.bounds(), GAP),
                            normal,
                            new Lazy<>(progress -> loops(face)));
                })
                .toList();
    }

    private static Stream<FaceContact> between(
            SolidFaces one, List<ContactFace> own, SolidFaces other, List<ContactFace> theirs) {
        Bounds3D ownReach = reach(one);
        Bounds3D otherReach = reach(other);
        BoxIndex<ContactFace> near = new BoxIndex<>(
                theirs.stream()
                        .filter(candidate -> candidate.box.intersects(ownReach))
                        .toList(),
                ContactFace::box);
        return own.stream()
                .filter(candidate -> candidate.box.intersects(otherReach))
                .flatMap(candidate -> near.meeting(candidate.box).stream()
                        .filter(facing -> candidate.face.type() == facing.face.type())
                        .filter(facing -> candidate.face.shape() instanceof Plane
                                ? flatsTouch(candidate, facing)
                                : candidate.area < facing.area
                                        ? liesOn(candidate, facing, other)
                                        : liesOn(facing, candidate, one))
                        .map(facing -> new FaceContact(
                                one.solid.number(),
                                candidate.face.number(),
                                other.solid.number(),
                                facing.face.number())));
    }

    private static boolean flatsTouch(ContactFace one, ContactFace other) {
        if (one.normal.dot(other.normal) >= 0
                || !SolidFaces.areParallel(one.normal, other.normal)
                || Math.abs(one.normal.dot(one.face.centre().subtract(other.face.centre()))) > GAP) {
            return false;
        }
        Frame frame = Frame.of(one.face.centre(), one.normal);
        double shared = OverlayNGRobust.overlay(
                        outline(one, other.box, frame), outline(other, one.box, frame), OverlayNG.INTERSECTION)
                .getArea();
        double least = LEAST_AREA + GAP * Math.sqrt(Math.min(one.area, other.area));
        return Rounding.toDigits(shared, AREA_DIGITS) > Rounding.toDigits(least, AREA_DIGITS);
    }

    private static Loops loops(Face face) {
        Border border = new Border();
        face.edges()
                .forEach(edge -> IntStream.range(1, edge.points().size())
                        .forEach(at -> border.add(
                                edge.points().get(at - 1),
                                edge.points().get(at),
                                edge.left() == face.number() ? 1 : -1)));
        List<List<Vector3D>> loops = border.loops().stream()
                .filter(loop -> loop.size() > 2)
                .sorted(Comparator.comparingDouble(
                        loop -> -PolygonTriangles.areaVector(loop).norm()))
                .toList();
        return new Loops(
                loops.stream().findFirst(),
                new BoxIndex<>(loops.stream().skip(1).toList(), loop -> Boxes.grown(Bounds3D.from(loop), GAP)));
    }

    /** It has only the openings that reach into a box. */
    private static Geometry outline(ContactFace face, Bounds3D box, Frame frame) {
        GeometryFactory factory = new GeometryFactory();
        Loops loops = face.loops.get(Progress.silent());
        LinearRing[] openings = loops.inner.meeting(box).stream()
                .map(loop -> factory.createLinearRing(frame.ring(loop)))
                .toArray(LinearRing[]::new);
        return loops.outer
                .map(outer -> factory.createPolygon(factory.createLinearRing(frame.ring(outer)), openings)
                        .buffer(0))
                .orElseGet(factory::createPolygon);
    }

    private static boolean liesOn(ContactFace small, ContactFace large, SolidFaces ofLarge) {
        Analytic shape = large.face.shape();
        if (shape != null
                && (small.face.concave() == large.face.concave()
                        || Math.abs(shape.distance(small.mesh.corner(0, 0))) > GAP)) {
            return false;
        }
        Predicate<SurfaceSample> isOnLarge = sample -> {
            Hit hit = ofLarge.tree().nearest(sample.point(), CURVED_GAP);
            return hit != null
                    && ofLarge.faceOf(hit.triangle()).number() == large.face.number()
                    && ofLarge.solid.mesh().normal(hit.triangle()).dot(sample.normal()) < 0;
        };
        return SurfaceSample.spread(small.mesh, PROBES).stream()
                        .filter(isOnLarge)
                        .mapToDouble(SurfaceSample::area)
                        .sum()
                > LEAST_AREA;
    }
}
