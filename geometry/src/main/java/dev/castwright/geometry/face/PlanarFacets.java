package dev.castwright.geometry.face;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.mesh.VectorMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A mesh's triangles gathered into flat facets, numbered from the largest triangle down, and which facets touch. */
final class PlanarFacets {
    /** Facets of one curved face meet at less than this, in all but the coarsest meshes. */
    private static final double SMOOTH_COSINE = Math.cos(Math.toRadians(32));

    private static final double PARALLEL_COSINE = Math.cos(Math.toRadians(0.05));

    private static final int UNRANKED_BITS = 13;
    /** A file's floats round a vertex by up to this share of its distance from the origin. */
    private static final double FLOAT_SHARE = 3e-7;
    /** As shares of the size: how far off their surface a careful writer and a loose one leave the vertices. */
    private static final double WRITER_SHARE = 5e-7;

    private static final double SLACK_SHARE = 2e-5;

    /** A neighbouring facet, and the length of the border with it. */
    record SharedSide(int facet, double length, boolean smooth) {}

    final TriangleMesh mesh;

    /** In millimetres: how far rounding in the file can have moved a vertex. */
    final double rounding;

    /** In millimetres: how far off their surface the vertices of a loosely written CAD mesh lie. */
    final double slack;

    private final int[] opposite;
    private final int[] facetOf;
    private final Map<Integer, List<SharedSide>> knownBorders = new ConcurrentHashMap<>();

    private final List<int[]> corners;
    private final List<int[]> triangles = new ArrayList<>();
    private final List<SurfaceSample> planes = new ArrayList<>();

    PlanarFacets(TriangleMesh mesh, int[] opposite, Progress progress) {
        this.mesh = mesh;
        this.opposite = opposite;
        double farthest = IntStream.range(0, 3 * mesh.triangleCount())
                .mapToDouble(corner -> VectorMath.length(mesh.position(mesh.vertexAt(corner))))
                .max()
                .orElseThrow();
        double size = Math.sqrt(mesh.area());
        rounding = FLOAT_SHARE * farthest + WRITER_SHARE * size;
        slack = rounding + SLACK_SHARE * size;
        facetOf = new int[mesh.triangleCount()];
        Arrays.fill(facetOf, -1);
        long[] largestFirst = IntStream.range(0, facetOf.length)
                .mapToLong(triangle -> ((long) -rank(mesh.area(triangle)) << 32) | triangle)
                .sorted()
                .toArray();
        for (long key : largestFirst) {
            progress.stopIfCancelled();
            if (facetOf[(int) key] < 0) {
                gather((int) key);
            }
        }
        corners = findCorners();
    }

    int count() {
        return triangles.size();
    }

    int[] triangles(int facet) {
        return triangles.get(facet);
    }

    /** The facet's centroid, normal and area. */
    SurfaceSample plane(int facet) {
        return planes.get(facet);
    }

    /** The corners of some facets. A vertex that only divides a flat or a straight edge need not be on any curved face. */
    List<Vector3D> points(Collection<Integer> facets) {
        return facets.stream()
                .flatMapToInt(facet -> Arrays.stream(corners.get(facet)))
                .distinct()
                .mapToObj(mesh::position)
                .toList();
    }

    /** The longest first. */
    List<SharedSide> borders(int facet) {
        return knownBorders.computeIfAbsent(facet, this::findBorders);
    }

    private List<SharedSide> findBorders(int facet) {
        Map<Integer, Double> lengths = new TreeMap<>();
        for (int triangle : triangles(facet)) {
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                if (opposite[side] >= 0 && facetOf[opposite[side] / 3] != facet) {
                    lengths.merge(
                            facetOf[opposite[side] / 3],
                            VectorMath.distance(
                                    mesh.position(mesh.vertexAt(side)), mesh.position(mesh.vertexAt(opposite[side]))),
                            Double::sum);
                }
            }
        }
        List<SharedSide> borders = new ArrayList<>();
        lengths.forEach((other, length) -> borders.add(new SharedSide(
                other,
                length,
                VectorMath.dot(plane(facet).normal(), plane(other).normal()) > SMOOTH_COSINE)));
        borders.sort(Comparator.comparingInt(border -> -rank(border.length)));
        return List.copyOf(borders);
    }

    /** Rises with a positive size, in steps of about a thousandth, so that rounding does not put equal sizes in an order. */
    static int rank(double size) {
        return (Float.floatToIntBits((float) size) + (1 << (UNRANKED_BITS - 1))) >> UNRANKED_BITS;
    }

    /** A corner is where three borders between facets meet, or on an open edge. A facet with too few keeps every vertex. */
    private List<int[]> findCorners() {
        int[] bordersAt = new int[mesh.vertexCount()];
        for (int side = 0; side < opposite.length; side++) {
            bordersAt[mesh.vertexAt(side)] +=
                    opposite[side] < 0 ? 3 : facetOf[opposite[side] / 3] == facetOf[side / 3] ? 0 : 1;
        }
        return triangles.stream()
                .map(facet -> {
                    int[] vertices = Arrays.stream(facet)
                            .flatMap(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3))
                            .map(mesh::vertexAt)
                            .distinct()
                            .toArray();
                    int[] found = Arrays.stream(vertices)
                            .filter(vertex -> bordersAt[vertex] > 2)
                            .toArray();
                    return found.length < 3 ? vertices : found;
                })
                .toList();
    }

    private void gather(int seed) {
        Vector3D normal = mesh.normal(seed);
        Vector3D origin = mesh.centroid(seed);
        IntList members = new IntList();
        members.add(seed);
        facetOf[seed] = count();
        Vector3D moment = Vector3D.ZERO;
        double area = 0;
        for (int done = 0; done < members.size(); done++) {
            int triangle = members.get(done);
            area += mesh.area(triangle);
            moment = moment.add(mesh.area(triangle), mesh.centroid(triangle));
            for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
                int next = opposite[side] / 3;
                if (opposite[side] >= 0 && facetOf[next] < 0 && liesIn(opposite[side], origin, normal)) {
                    facetOf[next] = count();
                    members.add(next);
                }
            }
        }
        triangles.add(members.toArray());
        planes.add(new SurfaceSample(area > 0 ? moment.multiply(1 / area) : origin, normal, area));
    }

    /** Whether the triangle of a side lies in a plane that the side is already in. */
    private boolean liesIn(int side, Vector3D origin, Vector3D normal) {
        Vector3D apex = mesh.position(mesh.vertexAt(TriangleMesh.nextCorner(TriangleMesh.nextCorner(side))));
        double height = Math.abs(VectorMath.dot(apex.subtract(origin), normal));
        return height < rounding || (height < slack && VectorMath.dot(mesh.normal(side / 3), normal) > PARALLEL_COSINE);
    }
}
