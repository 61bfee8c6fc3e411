package dev.castwright.geometry.cut;

import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.tessellation.LatticeTriangles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.index.intervalrtree.SortedPackedIntervalRTree;

/**
 * Triangles whose border is exactly a given one, which may have any number of loops.
 *
 * <p>The border is drawn on a flat chart and triangulated there. Whatever that leaves open, because the border touches or
 * crosses itself on the chart, is closed by a {@link MinimumAreaPatch}. So the result always fits, though it may then fold.
 */
public final class BorderTriangulation {
    private BorderTriangulation() {}

    /** The triangles as seen along a direction, on a chart that turns with the border. */
    public static List<Triangle> of(Border border, Vector3D direction) {
        Vector3D across =
                border.segments().stream().map(Segment::vector).findFirst().orElse(direction);
        return of(border, Frame.of(Vector3D.ZERO, direction, across)::local, List.of());
    }

    /**
     * The triangles on a chart of the caller's own.
     *
     * @param chart gives each point's place as x and y
     * @param folds lines between the border's points that are to be sides of triangles
     */
    public static List<Triangle> of(Border border, UnaryOperator<Vector3D> chart, List<Segment> folds) {
        List<Segment> segments = border.segments();
        List<Triangle> triangles = segments.size() > 3 ? charted(segments, chart, folds) : new ArrayList<>();
        Border open = Border.along(segments);
        triangles.forEach(triangle -> open.add(triangle, -1));
        open.loops().forEach(loop -> triangles.addAll(MinimumAreaPatch.of(loop)));
        return triangles;
    }

    private static List<Triangle> charted(List<Segment> segments, UnaryOperator<Vector3D> chart, List<Segment> folds) {
        MeshBuilder points = new MeshBuilder();
        int[] walls = Stream.concat(segments.stream(), folds.stream())
                .flatMapToInt(segment -> IntStream.of(points.vertex(segment.from()), points.vertex(segment.to())))
                .toArray();
        int[] lattice =
                lattice(IntStream.rangeClosed(0, Arrays.stream(walls).max().orElseThrow())
                        .mapToObj(point -> chart.apply(points.position(point)))
                        .toList());
        int[] corners = LatticeTriangles.of(lattice, walls);
        SortedPackedIntervalRTree wallsByHeight = indexByHeight(lattice, walls, segments.size());
        List<Triangle> triangles = new ArrayList<>();
        for (int at = 0; at < corners.length; at += 3) {
            Triangle triangle = new Triangle(
                    points.position(corners[at]), points.position(corners[at + 1]), points.position(corners[at + 2]));
            int winding = winding(lattice, walls, wallsByHeight, Arrays.copyOfRange(corners, at, at + 3));
            triangles.addAll(Collections.nCopies(Math.abs(winding), winding > 0 ? triangle : triangle.flipped()));
        }
        return triangles;
    }

    /** The places, stretched to fill the lattice. */
    private static int[] lattice(List<Vector3D> places) {
        Bounds3D box = Bounds3D.from(places);
        double scale = LatticeTriangles.REACH
                / Math.max(
                        1e-300,
                        Math.max(box.getDiagonal().getX(), box.getDiagonal().getY()));
        Vector3D centre = box.getCentroid();
        return places.stream()
                .map(place -> place.subtract(centre).multiply(scale))
                .flatMapToInt(place -> IntStream.of((int) Math.round(place.getX()), (int) Math.round(place.getY())))
                .toArray();
    }

    /** An index from tripled y to the border's walls that span it, as offsets in their array. The border's are the first so many. */
    private static SortedPackedIntervalRTree indexByHeight(int[] lattice, int[] walls, int count) {
        SortedPackedIntervalRTree wallsByHeight = new SortedPackedIntervalRTree();
        for (int at = 0; at < 2 * count; at += 2) {
            double from = 3.0 * lattice[2 * walls[at] + 1];
            double to = 3.0 * lattice[2 * walls[at + 1] + 1];
            wallsByHeight.insert(Math.min(from, to), Math.max(from, to), at);
        }
        return wallsByHeight;
    }

    /** How many times the border runs round a triangle's centroid. Tripled coordinates keep it exact. */
    private static int winding(int[] lattice, int[] walls, SortedPackedIntervalRTree wallsByHeight, int[] corners) {
        long x = (long) lattice[2 * corners[0]] + lattice[2 * corners[1]] + lattice[2 * corners[2]];
        long y = (long) lattice[2 * corners[0] + 1] + lattice[2 * corners[1] + 1] + lattice[2 * corners[2] + 1];
        IntList level = new IntList();
        wallsByHeight.query((double) y, (double) y, wall -> level.add((Integer) wall));
        int winding = 0;
        for (int at : level.toArray()) {
            long fromY = 3L * lattice[2 * walls[at] + 1] - y;
            long toY = 3L * lattice[2 * walls[at + 1] + 1] - y;
            if ((fromY > 0) != (toY > 0)) {
                long turn = (3L * lattice[2 * walls[at]] - x) * toY - (3L * lattice[2 * walls[at + 1]] - x) * fromY;
                winding += toY > 0 ? (turn > 0 ? 1 : 0) : (turn < 0 ? -1 : 0);
            }
        }
        return winding;
    }
}
