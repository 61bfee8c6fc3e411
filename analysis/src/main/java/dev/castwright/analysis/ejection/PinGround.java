package dev.castwright.analysis.ejection;

import dev.castwright.analysis.feed.DiePlan;
import dev.castwright.analysis.feed.Footprints;
import dev.castwright.analysis.steel.Lifter;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Where pins can stand on a casting: a raster of its side towards the core, with the room that each cell has to the nearest edge. */
public final class PinGround {
    /** Along the casting's longer side. It is prime, so that no cell lies just on an edge or on a simple share of that side. */
    private static final int CELLS = 281;

    /** The cosine of 35°: a pin would skid on a steeper face. */
    private static final double LEVEL = 0.82;

    /** In millimetres: the steel or the metal that is left round a pin. */
    private static final double RIM = 0.7;

    /** The most by which steps along the raster and across it overstate a distance. */
    private static final double CHAMFER_ERROR = 1.083;

    /**
     * A place for a pin. Lengths are millimetres.
     *
     * @param room the diameter of the largest pin that fits
     * @param backing how far the metal runs on under it, which is far on a rib, a boss or a wall's edge
     */
    public record Site(Vector3D tip, double room, double backing) {}

    private final DiePlan plan;
    private final Vector3D corner;
    private final double side;
    private final int columns;
    private final int rows;
    private final double[] heights;
    private final double[] rooms;

    /** @param barred the points of the surface that no pin may mark */
    public PinGround(DiePlan plan, Predicate<Vector3D> barred, Progress progress) {
        this.plan = plan;
        side = plan.size / CELLS;
        Vector3D diagonal = plan.casting.mesh().bounds().getDiagonal();
        columns = 2 * (int) (diagonal.getX() / side / 2) + 5;
        rows = 2 * (int) (diagonal.getY() / side / 2) + 5;
        corner = plan.middle().add(Vector3D.of(-side * (columns - 1) / 2, -side * (rows - 1) / 2, diagonal.getZ()));
        List<TriangleTree> slides = plan.steel.slides().stream()
                .map(slide -> TriangleTree.of(plan.local(slide.piece().mesh()), progress))
                .toList();
        PreparedGeometry lifters = PreparedGeometryFactory.prepare(
                Footprints.union(plan.steel.lifters().stream().map(this::path)));
        Predicate<Hit> takesPin =
                hit -> plan.casting.mesh().normal(hit.triangle()).getZ() >= LEVEL
                        && !barred.test(hit.point())
                        && !lifters.intersects(Footprints.point(hit.point()))
                        && slides.stream().noneMatch(slide -> isUnder(hit.point(), slide));
        heights = new double[columns * rows];
        Parallel.forEachInBatches(heights.length, progress, cell -> {
            Hit hit = top(place(cell));
            heights[cell] = hit != null && takesPin.test(hit) ? hit.point().getZ() : Double.NaN;
        });
        rooms = IntStream.range(0, heights.length)
                .mapToDouble(cell -> isEdge(cell) ? 0 : Double.POSITIVE_INFINITY)
                .toArray();
        spread(1);
        spread(-1);
    }

    /** All that take the smallest pin. */
    public List<Site> sites() {
        return IntStream.range(0, rooms.length)
                .filter(cell -> room(cell) >= EjectorPin.SIZES.get(0))
                .mapToObj(cell -> siteAt(place(cell)).orElseThrow())
                .toList();
    }

    /** That over a place, if there is metal. Its room is none where a pin should not be. */
    public Optional<Site> siteAt(Vector3D place) {
        Vector3D down = Axis.Z.direction().negate();
        return Optional.ofNullable(top(place)).map(hit -> {
            Hit under = plan.casting.cast(hit.point().add(side / 100, down), down, plan.far);
            Vector3D onRaster = corner.vectorTo(place).multiply(1 / side);
            return new Site(
                    hit.point(),
                    room((int) Math.rint(onRaster.getY()) * columns + (int) Math.rint(onRaster.getX())),
                    under == null ? 0 : under.distance());
        });
    }

    private @Nullable Hit top(Vector3D place) {
        return plan.casting.cast(
                Axis.Z.with(place, corner.getZ()), Axis.Z.direction().negate(), Double.POSITIVE_INFINITY);
    }

    /** Whether a pin would have to pass through a slide to reach a point. */
    private boolean isUnder(Vector3D point, TriangleTree slide) {
        return slide.cast(point.subtract(side, Axis.Z.direction()), Axis.Z.direction(), plan.far) != null;
    }

    private Geometry path(Lifter lifter) {
        TriangleMesh mesh = plan.local(lifter.piece().mesh());
        return Footprints.swept(
                        IntStream.range(0, mesh.vertexCount())
                                .mapToObj(mesh::position)
                                .toList(),
                        plan.frame
                                .components(lifter.undercut().direction())
                                .multiply(lifter.slope() * plan.steel.opening().ejection()))
                .buffer(2 * RIM);
    }

    private Vector3D place(int cell) {
        return corner.add(Vector3D.of(side * (cell % columns), side * Math.floorDiv(cell, columns), 0));
    }

    private double room(int cell) {
        return Math.max(0, 2 * (side * rooms[cell] / CHAMFER_ERROR - RIM));
    }

    /** The raster's border is clear of the metal, so every cell with metal has four neighbours. */
    private boolean isEdge(int cell) {
        return Double.isNaN(heights[cell])
                || IntStream.of(1, -1, columns, -columns)
                        .anyMatch(step -> !(Math.abs(heights[cell + step] - heights[cell]) < side));
    }

    /** One pass of the chamfer distance transform, forwards or backwards. */
    private void spread(int way) {
        for (int done = 0; done < rooms.length; done++) {
            int cell = way > 0 ? done : rooms.length - 1 - done;
            if (rooms[cell] > 0) {
                rooms[cell] = Math.min(
                        Math.min(rooms[cell], 1 + Math.min(rooms[cell - way], rooms[cell - way * columns])),
                        Math.sqrt(2) + Math.min(rooms[cell - way * columns - 1], rooms[cell - way * columns + 1]));
            }
        }
    }
}
