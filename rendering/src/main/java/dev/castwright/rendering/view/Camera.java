package dev.castwright.rendering.view;

import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.DoubleSummaryStatistics;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A parallel camera that keeps z up.
 *
 * @param azimuth degrees round z from the x axis to the eye
 * @param elevation degrees from the xy plane up to the eye
 * @param span the height in millimetres of a 5:4 frame round the target, which is always wholly in view
 */
public record Camera(Vector3D target, double azimuth, double elevation, double span) {
    static final double FRAME_ASPECT = 1.25;
    private static final double FIT_MARGIN = 1.16;

    /** A direction that leans less than this from z has no azimuth of its own. */
    private static final double UPRIGHT = 1e-9;

    public Camera {
        azimuth = Math.IEEEremainder(azimuth, 360);
        elevation = Math.max(-90, Math.min(90, elevation));
    }

    /** The unit direction from the target to the eye. */
    public Vector3D towardsEye() {
        double level = Math.cos(Math.toRadians(elevation));
        return Vector3D.of(
                level * Math.cos(Math.toRadians(azimuth)),
                level * Math.sin(Math.toRadians(azimuth)),
                Math.sin(Math.toRadians(elevation)));
    }

    public Vector3D right() {
        return Vector3D.of(-Math.sin(Math.toRadians(azimuth)), Math.cos(Math.toRadians(azimuth)), 0);
    }

    public Vector3D up() {
        return towardsEye().cross(right());
    }

    public Camera turnedTo(double newAzimuth, double newElevation) {
        return new Camera(target, newAzimuth, newElevation, span);
    }

    /** Itself if the eye is on the side to which a unit direction points, and otherwise its mirror image on that side. */
    public Camera facing(Vector3D side) {
        double height = towardsEye().dot(side);
        if (height >= 0) {
            return this;
        }
        Vector3D eye = towardsEye().subtract(2 * height, side);
        double level = Math.hypot(eye.getX(), eye.getY());
        return turnedTo(
                level < UPRIGHT ? azimuth : Math.toDegrees(Math.atan2(eye.getY(), eye.getX())),
                Math.toDegrees(Math.atan2(eye.getZ(), level)));
    }

    public Camera aimedAt(Vector3D newTarget, double newSpan) {
        return new Camera(newTarget, azimuth, elevation, newSpan);
    }

    /** The camera from the same direction that shows the whole mesh as large as it can. */
    public Camera fitting(TriangleMesh mesh) {
        Vector3D right = right();
        Vector3D up = up();
        Vector3D centre = mesh.bounds().getCentroid();
        var across = new DoubleSummaryStatistics();
        var along = new DoubleSummaryStatistics();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3D offset = centre.vectorTo(mesh.position(vertex));
            across.accept(offset.dot(right));
            along.accept(offset.dot(up));
        }
        Vector3D middle = centre.add((across.getMin() + across.getMax()) / 2, right)
                .add((along.getMin() + along.getMax()) / 2, up);
        return aimedAt(
                middle,
                FIT_MARGIN
                        * Math.max(
                                along.getMax() - along.getMin(), (across.getMax() - across.getMin()) / FRAME_ASPECT));
    }

    /** The camera that is this share of the way to another, turning the shorter way round. */
    public Camera towards(Camera end, double share) {
        return new Camera(
                target.lerp(end.target, share),
                azimuth + share * Math.IEEEremainder(end.azimuth - azimuth, 360),
                elevation + share * (end.elevation - elevation),
                span * Math.pow(end.span / span, share));
    }
}
