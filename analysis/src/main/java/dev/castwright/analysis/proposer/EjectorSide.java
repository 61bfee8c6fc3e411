package dev.castwright.analysis.proposer;

import dev.castwright.analysis.access.Reach;
import dev.castwright.analysis.access.Visibility;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Chooses which half is the core: the one that the casting shrinks on to, so that it stays where the ejectors are. */
final class EjectorSide {
    /** The casting shrinks on to the steel of an inside wall, and only rubs on that of an outside wall. */
    private static final double OUTSIDE_GRIP = 0.25;
    /** Halves whose grips differ by less than this share of the surface hold alike. */
    private static final double EVEN_GRIP = 0.004;

    private EjectorSide() {}

    /** A direction or its opposite. */
    static Vector3D along(Vector3D direction, CastingSurface casting, List<SurfaceSample.Place> places) {
        Visibility visibility = new Visibility(casting, direction, Reach.BOTH);
        double grip = places.stream()
                .map(place -> casting.skin().facet(place.triangle()))
                .filter(facet -> Math.abs(casting.lean(facet, direction)) < CastingSurface.WALL_LEAN)
                .mapToDouble(facet -> {
                    Reach reach = visibility.of(facet);
                    double side = reach == Reach.FRONT ? 1 : reach == Reach.BACK ? -1 : 0;
                    return side == 0 || casting.looksInward(facet, direction) ? side : side * OUTSIDE_GRIP;
                })
                .sum();
        double lead = Math.abs(grip) > EVEN_GRIP * places.size() ? grip : bias(casting, direction);
        return VectorMath.tidy(lead < 0 ? direction.negate() : direction);
    }

    /** Positive if the surface lies mostly at the end that a direction points to. Where the ends are alike, the mesh starts at the other. */
    private static double bias(CastingSurface casting, Vector3D direction) {
        TriangleMesh mesh = casting.skin().mesh();
        double middle =
                Frame.of(Vector3D.ZERO, direction).bounds(mesh).getCentroid().getZ();
        return DoubleStream.concat(
                        DoubleStream.of(mesh.centroid().dot(direction) - middle),
                        IntStream.range(0, mesh.vertexCount())
                                .mapToDouble(
                                        vertex -> middle - mesh.position(vertex).dot(direction)))
                .filter(bias -> Math.abs(bias) > casting.grain())
                .findFirst()
                .orElse(0);
    }
}
