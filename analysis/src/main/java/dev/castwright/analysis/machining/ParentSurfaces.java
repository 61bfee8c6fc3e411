package dev.castwright.analysis.machining;

import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.Facet;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.cut.Cut;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.surface.Analytic;
import dev.castwright.geometry.surface.Cone;
import dev.castwright.geometry.surface.Cylinder;
import dev.castwright.geometry.surface.Plane;
import dev.castwright.geometry.surface.Uv;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * The true surfaces behind a part's triangles, and how well each is known. A STEP file gives them exactly. In a mesh
 * only planes and well-filled cylinders and cones are believed, and the rest is known to within its sag.
 */
final class ParentSurfaces {
    /** A curved face that was recovered from fewer triangles, or from less of the surface, may be a chance fit. */
    private static final int LEAST_BELIEVED = 16;

    private static final double LEAST_BELIEVED_SHARE = 2e-4;

    private static final double LARGE_SHARE = 2e-3;

    /** The shares of a sag that stay in doubt: on a large and a small recovered face, and on one told by its normals alone. */
    private static final double LARGE_DOUBT = 0.1;

    private static final double SMALL_DOUBT = 0.5;
    private static final double BULGE_DOUBT = 0.6;

    /** As a share of the part's size. */
    private static final double MOST_SAG = 0.01;

    final CastingSurface tessellation;

    /** By face number: the surfaces that are believed. */
    private final @Nullable Analytic[] shapes;

    private final double[] sags;
    private final double[] doubts;
    private final double greatestSag;

    ParentSurfaces(Part part, Progress progress) {
        tessellation = CastingSurface.of(part, progress);
        int count = tessellation.part().triangleCount();
        boolean exact = tessellation.part().hasExactFaces();
        int[] triangles = new int[tessellation.graph().faces().size() + 1];
        IntStream.range(0, count).forEach(triangle -> triangles[face(triangle).number()]++);
        shapes = new Analytic[triangles.length];
        tessellation.graph().faces().stream()
                .filter(face -> exact
                        || (face.shape() instanceof Plane && triangles[face.number()] > 1)
                        || ((face.shape() instanceof Cylinder || face.shape() instanceof Cone)
                                && triangles[face.number()] >= LEAST_BELIEVED
                                && face.area()
                                        > LEAST_BELIEVED_SHARE
                                                * tessellation.skin().area()))
                .forEach(face -> shapes[face.number()] = face.shape());
        sags = exact
                ? IntStream.range(0, count)
                        .mapToDouble(at -> tessellation.sag(tessellation.root(at)))
                        .toArray()
                : MeshSags.of(tessellation, facet -> shape(facet.origin()));
        doubts = new double[count];
        Parallel.forEachInBatches(count, progress.muted(), triangle -> {
            Analytic shape = shapes[face(triangle).number()];
            double sag = Math.min(sags[triangle], MOST_SAG * tessellation.size());
            double misfit =
                    shape == null ? 0 : misfit(tessellation.root(triangle).triangle(), shape);
            sags[triangle] = sag + misfit;
            doubts[triangle] = doubtedShare(triangle) * sag + misfit;
        });
        greatestSag = Arrays.stream(sags).max().orElseThrow();
    }

    Face face(int triangle) {
        return tessellation.graph().faceOf(triangle);
    }

    /** A triangle's surface, if that is simple and is believed. */
    @Nullable
    Analytic shape(int triangle) {
        return shapes[face(triangle).number()];
    }

    /** In millimetres: how far a triangle may be from the true surface. */
    double sag(int triangle) {
        return sags[triangle];
    }

    double greatestSag() {
        return greatestSag;
    }

    /** In millimetres: how far {@link #onSurface} may be from the true surface. */
    double doubt(int triangle) {
        return doubts[triangle];
    }

    /** In millimetres: the doubt that only this share of the surface is over. */
    double doubtOverAllBut(double share) {
        return SurfaceSample.exceededBy(share, tessellation.part().mesh(), this::doubt);
    }

    /** The point of the true surface that a point of a triangle stands for. */
    Vector3D onSurface(int triangle, Vector3D point) {
        Analytic shape = shape(triangle);
        if (shape == null) {
            return tessellation.part().hasExactFaces() ? bulged(tessellation.root(triangle), point) : point;
        }
        return shape.nearest(point);
    }

    /** The true surface's outward normal at a point of a triangle. */
    Vector3D normal(int triangle, Vector3D point) {
        Facet root = tessellation.root(triangle);
        Uv place = Cut.place(point, root.triangle());
        return Double.isFinite(place.u() + place.v()) ? VectorMath.unit(root.normalAt(place)) : root.normal();
    }

    /** How far a point is outside the true surface, near a point of a triangle. */
    double gap(Vector3D point, int triangle, Vector3D near) {
        return VectorMath.dot(point.subtract(onSurface(triangle, near)), normal(triangle, near));
    }

    /** On the quadratic patch that has the triangle's corners, and its normals there. */
    private static Vector3D bulged(Facet root, Vector3D point) {
        Uv place = Cut.place(point, root.triangle());
        double[] weights = {1 - place.u() - place.v(), place.u(), place.v()};
        double height = 0;
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3;
            height += weights[corner]
                    * weights[next]
                    / 2
                    * VectorMath.dot(
                            root.normals().corner(next).subtract(root.normals().corner(corner)),
                            root.triangle()
                                    .corner(next)
                                    .subtract(root.triangle().corner(corner)));
        }
        return Double.isFinite(height) ? point.add(height, root.normal()) : point;
    }

    /** The share of a triangle's sag that stays in doubt. */
    private double doubtedShare(int triangle) {
        if (tessellation.part().hasExactFaces()) {
            return shape(triangle) == null ? BULGE_DOUBT : 0;
        }
        if (shape(triangle) == null || shape(triangle) instanceof Plane) {
            return 1;
        }
        return face(triangle).area() > LARGE_SHARE * tessellation.skin().area() ? LARGE_DOUBT : SMALL_DOUBT;
    }

    private static double misfit(Triangle triangle, Analytic shape) {
        return IntStream.range(0, 3)
                .mapToDouble(corner -> Math.abs(shape.distance(triangle.corner(corner))))
                .max()
                .orElseThrow();
    }
}
