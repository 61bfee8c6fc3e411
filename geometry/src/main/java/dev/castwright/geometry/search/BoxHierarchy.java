package dev.castwright.geometry.search;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A binary tree of boxes round a mesh's triangles, split by the binned surface-area heuristic.
 *
 * <p>Node 0 is the root. An inner node's children are {@code first[node]} and the node after it; a leaf holds
 * {@code count[node]} entries of {@code order} from {@code first[node]} on.
 */
final class BoxHierarchy {
    private static final int MAX_DEPTH = 64;
    private static final int LEAF_SIZE = 4;
    private static final int BINS = 12;

    /** Most nodes have no more triangles than this, and are cut only across their longest side. */
    private static final int FEW = 24;

    private static final float[] EMPTY = {
        Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE
    };

    /** Per node: least x, y, z, then greatest x, y, z, measured from the origin given. */
    float[] boxes = new float[6 * 64];

    int[] first = new int[64];
    int[] count = new int[64];
    final int[] order;
    private int nodeCount = 1;

    BoxHierarchy(TriangleMesh mesh, Vector3D origin, Progress progress) {
        order = IntStream.range(0, mesh.triangleCount()).toArray();
        split(triangleBoxes(mesh, origin.toArray()), 0, 0, order.length, 1, progress);
    }

    private static float[] triangleBoxes(TriangleMesh mesh, double[] origin) {
        float[] boxes = emptyBoxes(mesh.triangleCount());
        for (int corner = 0; corner < 3 * mesh.triangleCount(); corner++) {
            for (int axis = 0; axis < 3; axis++) {
                float value = (float) (mesh.coordinate(mesh.vertexAt(corner), axis) - origin[axis]);
                int at = corner / 3 * 6 + axis;
                boxes[at] = Math.min(boxes[at], Math.nextDown(value));
                boxes[at + 3] = Math.max(boxes[at + 3], Math.nextUp(value));
            }
        }
        return boxes;
    }

    private void split(float[] triangles, int node, int from, int to, int depth, Progress progress) {
        progress.stopIfCancelled();
        float[] box = emptyBoxes(1);
        for (int index = from; index < to; index++) {
            include(box, 0, triangles, order[index]);
        }
        System.arraycopy(box, 0, boxes, 6 * node, 6);
        if (to - from <= LEAF_SIZE || depth == MAX_DEPTH - 1) {
            first[node] = from;
            count[node] = to - from;
            return;
        }
        int middle = partition(triangles, box, from, to);
        int child = addChildren();
        first[node] = child;
        split(triangles, child, from, middle, depth + 1, progress);
        split(triangles, child + 1, middle, to, depth + 1, progress);
    }

    private int addChildren() {
        if (nodeCount + 2 > first.length) {
            int capacity = nodeCount + nodeCount / 2;
            first = Arrays.copyOf(first, capacity);
            count = Arrays.copyOf(count, capacity);
            boxes = Arrays.copyOf(boxes, 6 * capacity);
        }
        nodeCount += 2;
        return nodeCount - 2;
    }

    /** Orders the triangles about the cheapest cut, and returns where the second half starts. */
    private int partition(float[] triangles, float[] box, int from, int to) {
        int bestAxis = -1;
        int bestBin = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            if (to - from <= FEW && !isLongest(box, axis)) {
                continue;
            }
            double[] costs = cutCosts(triangles, box, from, to, axis);
            for (int bin = 1; bin < BINS; bin++) {
                if (costs[bin] < bestCost) {
                    bestCost = costs[bin];
                    bestAxis = axis;
                    bestBin = bin;
                }
            }
        }
        if (bestAxis < 0) {
            return (from + to) >>> 1;
        }
        int middle = from;
        for (int index = from; index < to; index++) {
            int triangle = order[index];
            if (bin(triangles, triangle, box, bestAxis) < bestBin) {
                order[index] = order[middle];
                order[middle++] = triangle;
            }
        }
        return middle;
    }

    /** The cost of cutting just below each bin, which is infinite where one half would be empty. */
    private double[] cutCosts(float[] triangles, float[] box, int from, int to, int axis) {
        float[] binBoxes = emptyBoxes(BINS);
        int[] binCounts = new int[BINS];
        for (int index = from; index < to; index++) {
            int bin = bin(triangles, order[index], box, axis);
            binCounts[bin]++;
            include(binBoxes, bin, triangles, order[index]);
        }
        double[] costs = new double[BINS];
        float[] halves = emptyBoxes(2);
        int below = 0;
        int above = 0;
        for (int step = 1; step < BINS; step++) {
            include(halves, 0, binBoxes, step - 1);
            below += binCounts[step - 1];
            costs[step] += below == 0 ? Double.POSITIVE_INFINITY : below * halfSurface(halves, 0);
            include(halves, 1, binBoxes, BINS - step);
            above += binCounts[BINS - step];
            costs[BINS - step] += above == 0 ? Double.POSITIVE_INFINITY : above * halfSurface(halves, 1);
        }
        return costs;
    }

    private static boolean isLongest(float[] box, int axis) {
        return box[axis + 3] - box[axis] >= Math.max(box[3] - box[0], Math.max(box[4] - box[1], box[5] - box[2]));
    }

    private static int bin(float[] triangles, int triangle, float[] box, int axis) {
        float middle = (triangles[6 * triangle + axis] + triangles[6 * triangle + axis + 3]) / 2;
        return Math.max(0, Math.min(BINS - 1, (int) (BINS * (middle - box[axis]) / (box[axis + 3] - box[axis]))));
    }

    private static float[] emptyBoxes(int count) {
        float[] boxes = new float[6 * count];
        for (int at = 0; at < boxes.length; at += 6) {
            System.arraycopy(EMPTY, 0, boxes, at, 6);
        }
        return boxes;
    }

    private static void include(float[] targets, int target, float[] sources, int source) {
        for (int axis = 0; axis < 3; axis++) {
            int to = 6 * target + axis;
            int from = 6 * source + axis;
            targets[to] = sources[from] < targets[to] ? sources[from] : targets[to];
            targets[to + 3] = sources[from + 3] > targets[to + 3] ? sources[from + 3] : targets[to + 3];
        }
    }

    private static double halfSurface(float[] boxes, int box) {
        double x = boxes[6 * box + 3] - boxes[6 * box];
        double y = boxes[6 * box + 4] - boxes[6 * box + 1];
        double z = boxes[6 * box + 5] - boxes[6 * box + 2];
        return x * y + y * z + z * x;
    }
}
