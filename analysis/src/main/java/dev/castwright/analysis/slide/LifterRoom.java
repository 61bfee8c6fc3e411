package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.Triangle;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Estimates whether a lifter could free an undercut that no side core can: by moving a short way across the pull, within the casting. */
public final class LifterRoom {
    /** The undercut must look one way across the pull by this share of its area. A groove all round a bore looks no way. */
    private static final double LEAST_FACING = 0.1;
    /** The room in front of it, in its own depths: one to draw clear, and one for the lifter's body. */
    private static final double ROOM_DEPTHS = 2;

    private LifterRoom() {}

    public static boolean exists(Access access, FacetMesh undercut) {
        return facing(undercut, access.pull())
                .filter(facing -> isClear(access.casting(), undercut, facing.normalize()))
                .isPresent();
    }

    /** In mm²: the sum of an undercut's areas across the pull, if it looks one way. */
    public static Optional<Vector3D> facing(FacetMesh undercut, Vector3D pull) {
        return Optional.of(undercut.triangles().stream()
                        .map(Triangle::areaVector)
                        .reduce(Vector3D.ZERO, Vector3D::add)
                        .reject(pull))
                .filter(sum -> sum.norm() >= LEAST_FACING * undercut.area());
    }

    private static boolean isClear(CastingSurface casting, FacetMesh undercut, Vector3D way) {
        double depth = Frame.of(Vector3D.ZERO, way)
                .bounds(undercut.mesh())
                .getDiagonal()
                .getZ();

        return casting.tree().cast(undercut.landmark().add(casting.greatestSlack(), way), way, ROOM_DEPTHS * depth)
                == null;
    }
}
