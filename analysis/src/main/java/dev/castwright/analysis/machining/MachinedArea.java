package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Ball;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import dev.castwright.geometry.surface.Plane;
import java.util.List;
import java.util.Objects;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A connected piece of one face that is machined. Its facets are the finished part's, in rising order. */
@SuppressWarnings("ArrayRecordComponent") // Facets are too many to box, and nothing changes them.
record MachinedArea(int[] facets, Face face, double size) {
    /** The sine of half a degree: axes and normals that lean less to each other are parallel. */
    static final double PARALLEL = 0.009;

    /** In millimetres: axes, planes and radii that are closer are the same. */
    private static final double CLOSE = 0.05;

    static List<MachinedArea> of(SurfaceClassification finished) {
        FacetMesh.Bond inOneFace = finished.surfaces.tessellation.withinFaces(finished.skin);
        return finished
                .skin
                .groups((facet, other) ->
                        finished.containment(facet) == finished.containment(other) && inOneFace.holds(facet, other))
                .stream()
                .filter(group -> finished.containment(group[0]) == Containment.INSIDE)
                .map(group -> new MachinedArea(group, finished.face(group[0]), finished.skin.area(group)))
                .toList();
    }

    boolean isFlat() {
        return face.shape() instanceof Plane;
    }

    /** Whether it is the wall of a hole or a bar. */
    boolean isRound() {
        return face.shape() instanceof Cylinder || face.shape() instanceof Cone;
    }

    /** Whether a tool that turns about the axis of a round area could cut this one. */
    boolean turnsWith(MachinedArea round) {
        Analytic shape = face.shape();
        Frame axis = Objects.requireNonNull(round.face.shape()).frame();
        if (shape == null) {
            return false;
        }
        Frame own = shape.frame();
        if (shape instanceof Ball) {
            return isOnAxis(own.point(0, 0, 0), axis);
        }
        return VectorMath.length(VectorMath.cross(own.z(), axis.z())) < PARALLEL
                && (shape instanceof Plane
                        || isOnAxis(own.point(0, 0, own.local(face.centre()).getZ()), axis));
    }

    private static boolean isOnAxis(Vector3D point, Frame axis) {
        return VectorMath.radius(axis.local(point)) < CLOSE;
    }

    /** Whether both lie in one face, one plane or one cylinder. */
    boolean sharesSurfaceWith(MachinedArea other) {
        if (face.shape() instanceof Plane plane && other.isFlat()) {
            return VectorMath.distance(
                                    face.direction().orElseThrow(),
                                    other.face.direction().orElseThrow())
                            < PARALLEL
                    && Math.abs(plane.distance(other.face.centre())) < CLOSE;
        }
        if (face.shape() instanceof Cylinder one && other.face.shape() instanceof Cylinder another) {
            return face.concave() == other.face.concave()
                    && Math.abs(one.radius() - another.radius()) < CLOSE
                    && turnsWith(other);
        }
        return face.number() == other.face.number();
    }
}
