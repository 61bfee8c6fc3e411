package dev.castwright.geometry.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.apache.commons.geometry.euclidean.twod.Vector2D;

/** A point on a mesh, with its outward normal and the area that it stands for. */
public record SurfaceSample(Vector3D point, Vector3D normal, double area) {
    /** Steps of the plastic number's sequence, which spreads points evenly over a square at any count. */
    private static final double STEP_U = 0.7548776662466927;

    private static final double STEP_V = 0.5698402909980532;

    /** Where a sample lies in its share of the area. At the very middle, it would often fall between two equal triangles. */
    private static final double SHORT_OF_HALF = 0.4999;

    private static final int RANKED_SAMPLES = 2000;

    /** Lengths within this share are equal, so that the rounding of a turned mesh changes no sample. */
    private static final double TIE = 1e-6;

    /** A point of a triangle, by the weights of its second and third corners. */
    public record Place(int triangle, double u, double v) {}

    /** So many samples of equal area. They depend on the triangles' order, but not on how the mesh is placed. */
    public static List<SurfaceSample> spread(TriangleMesh mesh, int count) {
        double share = mesh.area() / count;
        return places(mesh, count).stream()
                .map(place -> new SurfaceSample(
                        mesh.triangle(place.triangle).point(place.u, place.v), mesh.normal(place.triangle), share))
                .toList();
    }

    /** The value of a mesh's triangles that only about this share of its area is over. */
    public static double exceededBy(double share, TriangleMesh mesh, IntToDoubleFunction values) {
        double[] sampled = places(mesh, RANKED_SAMPLES).stream()
                .mapToDouble(place -> values.applyAsDouble(place.triangle))
                .sorted()
                .toArray();
        return sampled.length == 0 ? 0 : sampled[(int) ((1 - share) * (sampled.length - 1))];
    }

    /** Where {@link #spread} takes its samples. */
    public static List<Place> places(TriangleMesh mesh, int count) {
        double share = mesh.area() / count;
        List<Place> places = new ArrayList<>();
        double covered = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            covered += mesh.area(triangle);
            while ((places.size() + SHORT_OF_HALF) * share < covered) {
                Vector2D place = inSquare(places.size());
                double u = place.getX();
                double v = place.getY();
                places.add(u + v > 1 ? new Place(triangle, 1 - u, 1 - v) : new Place(triangle, u, v));
            }
        }
        return places;
    }

    /** One of a sequence of points in the unit square, which is evenly spread wherever it is broken off. */
    public static Vector2D inSquare(int number) {
        return Vector2D.of((0.5 + STEP_U * number) % 1, (0.3 + STEP_V * number) % 1);
    }

    /** Samples that cover one triangle no further apart than the spacing, in rows across its longest side. */
    public static List<SurfaceSample> cover(TriangleMesh mesh, int triangle, double spacing) {
        int start = 0;
        for (int corner = 1; corner < 3; corner++) {
            if (mesh.side(3 * triangle + corner).length()
                    > (1 + TIE) * mesh.side(3 * triangle + start).length()) {
                start = corner;
            }
        }
        Vector3D normal = mesh.normal(triangle);
        List<SurfaceSample> samples = new ArrayList<>();
        if (normal.normSq() == 0) {
            return samples;
        }
        Vector3D origin = mesh.corner(triangle, start);
        Vector3D base = origin.vectorTo(mesh.corner(triangle, (start + 1) % 3));
        Vector3D apex = origin.vectorTo(mesh.corner(triangle, (start + 2) % 3));
        double foot = apex.dot(base) / base.normSq();
        Vector3D height = apex.subtract(foot, base);
        int rows = (int) Math.ceil((1 - TIE) * base.norm() / spacing);
        for (int row = 0; row < rows; row++) {
            double along = (row + 0.5) / rows;
            Vector3D across = height.multiply(along < foot ? along / foot : (1 - along) / (1 - foot));
            int count = (int) Math.ceil((1 - TIE) * across.norm() / spacing);
            double area = rows == 1 ? mesh.area(triangle) / count : base.norm() / rows * across.norm() / count;
            for (int step = 0; step < count; step++) {
                samples.add(new SurfaceSample(origin.add(along, base).add((step + 0.5) / count, across), normal, area));
            }
        }
        return samples;
    }
}
