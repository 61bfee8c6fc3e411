package dev.castwright.geometry.curve;

import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.Quick;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.geom.Coordinate;

/** A right-handed set of unit axes at a point. */
public record Frame(Vector3D origin, Vector3D x, Vector3D y, Vector3D z) {
    /** A frame about an axis of any length, with its x as near as can be to the reference. */
    public static Frame of(Vector3D origin, Vector3D axis, Vector3D reference) {
        Vector3D z = axis.normalize();
        Vector3D across = reference.subtract(reference.dot(z), z);
        Vector3D x = across.normSq() < 1e-16 ? z.orthogonal() : across.normalize();
        return new Frame(origin, x, z.cross(x), z);
    }

    public static Frame of(Vector3D origin, Vector3D axis) {
        return of(origin, axis, Axis.X.direction());
    }

    /** The point with these coordinates in the frame. */
    public Vector3D point(double alongX, double alongY, double alongZ) {
        return origin.add(direction(alongX, alongY, alongZ));
    }

    public Vector3D direction(double alongX, double alongY, double alongZ) {
        return Vector3D.of(
                alongX * x.getX() + alongY * y.getX() + alongZ * z.getX(),
                alongX * x.getY() + alongY * y.getY() + alongZ * z.getY(),
                alongX * x.getZ() + alongY * y.getZ() + alongZ * z.getZ());
    }

    /** The point at an angle round z, a distance from it and a height along it. */
    public Vector3D around(double angle, double radius, double height) {
        return point(radius * Math.cos(angle), radius * Math.sin(angle), height);
    }

    /** A point's coordinates in the frame. */
    public Vector3D local(Vector3D point) {
        Vector3D offset = point.subtract(origin);
        return Vector3D.of(Quick.dot(offset, x), Quick.dot(offset, y), Quick.dot(offset, z));
    }

    /** A loop as it is seen along z, closed as JTS wants it. */
    public Coordinate[] ring(List<Vector3D> loop) {
        return Stream.concat(loop.stream(), Stream.of(loop.get(0)))
                .map(this::local)
                .map(point -> new Coordinate(point.getX(), point.getY()))
                .toArray(Coordinate[]::new);
    }

    /** The box round a mesh, in the frame's coordinates. */
    public Bounds3D bounds(TriangleMesh mesh) {
        return mesh.transform(placement().inverse()).bounds();
    }

    /** The frame moved by a transform that keeps angles. */
    public Frame transform(AffineTransformMatrix3D transform) {
        return of(transform.apply(origin), transform.applyVector(z), transform.applyVector(x));
    }

    /** The transform from the frame's coordinates to those in which it is given. */
    public AffineTransformMatrix3D placement() {
        return AffineTransformMatrix3D.fromColumnVectors(x, y, z, origin);
    }
}
