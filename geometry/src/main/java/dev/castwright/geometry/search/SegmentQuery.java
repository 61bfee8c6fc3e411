package dev.castwright.geometry.search;

import java.util.function.IntConsumer;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Passes on the triangles of every box that a segment touches. */
final class SegmentQuery extends Query {
    /** The share of the segment by which it may miss a box: well above rounding error. */
    private static final double SLACK = 1e-9;

    private final double[] start;
    private final double[] step;
    private final IntConsumer visitor;

    SegmentQuery(Vector3D from, Vector3D to, IntConsumer visitor) {
        start = from.toArray();
        step = to.subtract(from).toArray();
        this.visitor = visitor;
        bound = 1;
    }

    @Override
    double rank(float[] boxes, int at) {
        double enter = 0;
        double leave = 1;
        for (int axis = 0; axis < 3; axis++) {
            double low = boxes[at + axis] - start[axis];
            double high = boxes[at + axis + 3] - start[axis];
            if (step[axis] != 0) {
                enter = Math.max(enter, (step[axis] > 0 ? low : high) / step[axis]);
                leave = Math.min(leave, (step[axis] > 0 ? high : low) / step[axis]);
            } else if (low > 0 || high < 0) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return enter <= leave + SLACK ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    void visit(double[] triangles, int offset, int triangle) {
        visitor.accept(triangle);
    }
}
