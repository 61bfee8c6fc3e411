package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The room that one lifter takes: a head that fills the undercut, on a rod that leans out through the back of the core.
 *
 * <pre>
 *          \   \  rod
 *    ####   \   \          As the casting is ejected the lifter goes with it, down its own
 *    ######--+   \         slope, and so moves inwards by the stroke times the tangent
 *    ###|  head   \  ==&gt;   of its angle.
 *    #################
 * </pre>
 *
 * @param slope the tangent of its angle
 * @param depth in millimetres, of the undercut
 * @param hasRoom whether the casting is out of the way of its head
 */
record LifterBlock(TriangleMesh room, double slope, double depth, boolean hasRoom) {
    /** In millimetres: how far a lifter or a slide goes past the undercut. */
    static final double CLEARANCE = 3;

    private static final double LEAST_SLOPE = Math.tan(Math.toRadians(5));
    private static final double MOST_SLOPE = Math.tan(Math.toRadians(12));
    /** The rod's thickness and the core's steel in front of it, as shares of the casting's size. */
    private static final double ROD_SHARE = 0.1;

    private static final double STEEL_SHARE = 0.03;

    /** The head's room is tried at so many points along each of its three sides. */
    private static final int GRID = 12;

    /** In millimetres: the least stroke of the ejectors that frees an undercut. */
    static double strokeFor(CuredUndercut undercut) {
        return (Frame.of(Vector3D.ZERO, undercut.direction())
                                .bounds(undercut.skin().mesh())
                                .getDiagonal()
                                .getZ()
                        + CLEARANCE)
                / MOST_SLOPE;
    }

    static LifterBlock of(CuredUndercut undercut, double stroke, Insert insert) {
        Vector3D way = insert.localDirection(undercut.direction());
        Frame frame = Frame.of(Vector3D.ZERO, Insert.UP, way);
        Bounds3D box = Boxes.grown(frame.bounds(insert.local(undercut.skin().mesh())), insert.overlap);
        Bounds3D casting = insert.casting.mesh().bounds();
        double slope = Math.max(LEAST_SLOPE, MOST_SLOPE * strokeFor(undercut) / stroke);
        double top = box.getMax().getZ();
        double bottom = Math.max(casting.getMin().getZ(), box.getMin().getZ() - ROD_SHARE * insert.surface.size());
        double end = insert.box.getMax().getZ() + stroke;
        double heel =
                box.getMax().getX() + (casting.getMax().getZ() - top) * slope + STEEL_SHARE * insert.surface.size();
        DoubleUnaryOperator front = height -> heel - (height - top) * slope;
        DoubleUnaryOperator back = height -> front.applyAsDouble(height) + ROD_SHARE * insert.surface.size();
        Range across = Range.of(box.getMin().getY(), box.getMax().getY());
        boolean hasRoom = IntStream.range(0, GRID * GRID * GRID).noneMatch(at -> {
            double height = Range.of(bottom, top).at(share(at));
            Vector3D point = frame.point(
                    Range.of(box.getMin().getX(), back.applyAsDouble(height)).at(share(at / GRID)),
                    across.at(share(at / (GRID * GRID))),
                    height);
            return insert.casting.cast(point, way, stroke * slope) != null
                    && insert.metal(point, Insert.DOWN) != null
                    && insert.casting.winding(point) <= 0;
        });
        double side = across.low();
        double deepest = box.getMin().getX() - insert.slack;
        List<Vector3D> section = List.of(
                frame.point(deepest, side, bottom),
                frame.point(deepest, side, top),
                frame.point(heel, side, top),
                frame.point(front.applyAsDouble(end), side, end),
                frame.point(back.applyAsDouble(end), side, end),
                frame.point(back.applyAsDouble(bottom), side, bottom));
        return new LifterBlock(
                Insert.prism(section, frame.y(), across.high()),
                slope,
                box.getDiagonal().getX() - 2 * insert.overlap,
                hasRoom);
    }

    /** How far along a side of the grid the middle of a step is. */
    private static double share(int step) {
        return (step % GRID + 0.5) / GRID;
    }
}
