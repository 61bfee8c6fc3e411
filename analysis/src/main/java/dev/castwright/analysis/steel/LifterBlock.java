package dev.castwright.analysis.steel;

import dev.castwright.analysis.cure.CuredUndercut;
import dev.castwright.geometry.curve.Frame;
import dev.castwright.geometry.curve.Range;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.mesh.SurfaceSample;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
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
 */
final class LifterBlock {
    /** In millimetres: how far a lifter or a slide goes past the undercut. */
    static final double CLEARANCE = 3;

    private static final double LEAST_SLOPE = Math.tan(Math.toRadians(5));
    private static final double MOST_SLOPE = Math.tan(Math.toRadians(12));
    /** The rod's thickness and the core's steel in front of it, as shares of the casting's size. */
    private static final double ROD_SHARE = 0.1;

    private static final double STEEL_SHARE = 0.03;

    /** The tangent of its angle. */
    final double slope;

    private final Insert insert;
    private final double stroke;

    /** Its x is the way in which the lifter moves in, and its z is the pull. */
    private final Frame frame;

    /** Round the undercut, in those axes. */
    private final Bounds3D box;

    /** The height of the head's sole. */
    private final double bottom;

    /** Where the rod's front leaves the head. */
    private final double heel;

    /** @param stroke in millimetres, of the ejectors */
    LifterBlock(CuredUndercut undercut, double stroke, Insert insert) {
        this.insert = insert;
        this.stroke = stroke;
        frame = Frame.of(Vector3D.ZERO, Insert.UP, insert.localDirection(undercut.direction()));
        box = Boxes.grown(frame.bounds(insert.local(undercut.skin().mesh())), insert.overlap);
        slope = Math.max(LEAST_SLOPE, MOST_SLOPE * strokeFor(undercut) / stroke);
        Bounds3D casting = insert.casting.mesh().bounds();
        bottom = Math.max(casting.getMin().getZ(), box.getMin().getZ() - ROD_SHARE * insert.surface.size());
        heel = box.getMax().getX() + (casting.getMax().getZ() - top()) * slope + STEEL_SHARE * insert.surface.size();
    }

    /** In millimetres: the least stroke of the ejectors that frees an undercut. */
    static double strokeFor(CuredUndercut undercut) {
        return (Frame.of(Vector3D.ZERO, undercut.direction())
                                .bounds(undercut.skin().mesh())
                                .getDiagonal()
                                .getZ()
                        + CLEARANCE)
                / MOST_SLOPE;
    }

    /** In millimetres, of the undercut. */
    double depth() {
        return box.getDiagonal().getX() - 2 * insert.overlap;
    }

    TriangleMesh room() {
        double side = box.getMin().getY();
        double end = insert.box.getMax().getZ() + stroke;
        return Insert.prism(
                List.of(
                        frame.point(tip(), side, bottom),
                        frame.point(tip(), side, top()),
                        frame.point(heel, side, top()),
                        frame.point(front(end), side, end),
                        frame.point(back(end), side, end),
                        frame.point(back(bottom), side, bottom)),
                frame.y(),
                box.getMax().getY());
    }

    /** Whether it would be too thin to last, as it is no wider than its undercut. */
    boolean isBlade() {
        return box.getDiagonal().getY() < ThinSteel.leastThickness(insert.surface.size());
    }

    /** Whether its head and its rod meet too little metal, as they move in, to fail the {@link OpeningProof}. */
    boolean hasRoom() {
        TriangleMesh casting = insert.casting.mesh();
        double spacing = OpeningProof.SPACING * insert.surface.size();
        return IntStream.range(0, casting.triangleCount())
                        .filter(triangle -> casting.normal(triangle).dot(frame.x()) < 0)
                        .mapToObj(triangle -> SurfaceSample.cover(casting, triangle, spacing))
                        .flatMap(List::stream)
                        .filter(sample -> sweeps(frame.local(sample.point().add(insert.overlap, sample.normal()))))
                        .mapToDouble(sample -> -sample.area() * sample.normal().dot(frame.x()))
                        .sum()
                < spacing * spacing;
    }

    /** Whether its steel comes to a point, in its own axes. What of the head's room has no metal under it is left to the cavity. */
    private boolean sweeps(Vector3D point) {
        double height = point.getZ();
        boolean inRod = height > top();
        Range steel = Range.of(inRod ? front(height) : tip(), back(height));
        return height > bottom
                && Range.of(box.getMin().getY(), box.getMax().getY()).holds(point.getY())
                && Range.of(steel.low(), steel.high() + stroke * slope).holds(point.getX())
                && (inRod
                        || insert.metal(frame.point(steel.clamp(point.getX()), point.getY(), height), Insert.DOWN)
                                != null);
    }

    private double tip() {
        return box.getMin().getX() - insert.slack;
    }

    private double top() {
        return box.getMax().getZ();
    }

    /** Where the rod starts at a height. */
    private double front(double height) {
        return heel - (height - top()) * slope;
    }

    private double back(double height) {
        return front(height) + ROD_SHARE * insert.surface.size();
    }
}
