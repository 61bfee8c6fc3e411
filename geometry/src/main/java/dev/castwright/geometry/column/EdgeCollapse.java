package dev.castwright.geometry.column;

import dev.castwright.geometry.Progress;
import dev.castwright.geometry.collection.IntList;
import dev.castwright.geometry.mesh.MeshBuilder;
import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * A closed mesh without the vertices that its shape does not need.
 *
 * <p>A vertex is merged into a neighbour if no triangle sweeps a tetrahedron thicker than the tolerance, and the area does not grow, as
 * it would if a triangle folded over. Short edges go first. The mesh stays closed, and films of no thickness shrink away.
 */
final class EdgeCollapse {
    /** An edge is short if it is no longer than so many tolerances. */
    private static final double SHORT_TOLERANCES = 1000;

    /** A vertex that is out of place may in the end sweep so many tolerances, since its neighbours may have been rounded the other way. */
    private static final double STRAY_TOLERANCES = 1.5;

    private static final int MOST_FINAL_ROUNDS = 12;

    private final double tolerance;
    private final double[] places;
    /** The vertices that are in their true places. None of them is merged into one that is not. */
    private final BitSet exact;
    /** A triangle that has gone starts with -1. */
    private final int[] corners;
    /** For each vertex, its triangles, and perhaps some that have gone. */
    private final IntList[] fans;

    /** The vertices that hold the current stamp are those of the rim being tested for a pinch. */
    private final int[] seen;

    private int stamp;
    /** Whether a vertex that is out of place may go even if that makes a sliver. */
    private boolean lastResort;
    /** The vertices round which something has changed since they were last tried with every edge. */
    private final BitSet untried = new BitSet();

    private EdgeCollapse(double[] places, int[] corners, BitSet exact, double tolerance) {
        this.tolerance = tolerance;
        this.places = places;
        this.exact = exact;
        this.corners = corners;
        fans = new IntList[places.length / 3];
        Arrays.setAll(fans, any -> new IntList());
        seen = new int[fans.length];
        for (int corner = 0; corner < corners.length; corner++) {
            fans[corners[corner]].add(corner / 3);
        }
        untried.set(0, fans.length);
    }

    /** From x, y and z of each vertex, and three vertices for each triangle, which it changes. Nothing if no triangle is left. */
    static Optional<TriangleMesh> of(
            double[] places, int[] corners, BitSet exact, double tolerance, Progress progress) {
        EdgeCollapse collapse = new EdgeCollapse(places, corners, exact, tolerance);
        collapse.collapseEdgesUpTo(tolerance, progress);
        collapse.collapseEdgesUpTo(SHORT_TOLERANCES * tolerance, progress);
        collapse.collapseEdgesOfAnyLength(progress);
        collapse.removeInexactVertices(progress);
        return collapse.remainingMesh();
    }

    private void collapseEdgesOfAnyLength(Progress progress) {
        for (int round = 0; round < MOST_FINAL_ROUNDS && !untried.isEmpty(); round++) {
            collapseEdgesUpTo(Double.POSITIVE_INFINITY, progress);
        }
    }

    private void removeInexactVertices(Progress progress) {
        lastResort = true;
        untried.set(0, fans.length);
        untried.andNot(exact);
        collapseEdgesOfAnyLength(progress);
    }

    private Optional<TriangleMesh> remainingMesh() {
        MeshBuilder left = new MeshBuilder();
        for (int corner = 0; corner < corners.length; corner += 3) {
            if (corners[corner] >= 0) {
                left.triangle(position(corners[corner]), position(corners[corner + 1]), position(corners[corner + 2]));
            }
        }
        return left.triangleCount() == 0 ? Optional.empty() : Optional.of(left.build());
    }

    private void collapseEdgesUpTo(double longest, Progress progress) {
        progress.stopIfCancelled();
        for (int vertex = untried.nextSetBit(0); vertex >= 0; vertex = untried.nextSetBit(vertex + 1)) {
            int[] rim = rim(vertex);
            untried.set(vertex, rim.length > 0 && Double.isFinite(longest));
            // A distance in the high half and a neighbour in the low, so that sorting puts the nearest neighbour first.
            long[] nearest = new long[rim.length / 2];
            int count = 0;
            for (int at = 0; at < rim.length; at += 2) {
                double distance = distance(vertex, rim[at]);
                if (distance <= longest) {
                    nearest[count++] = (long) Float.floatToIntBits((float) distance) << 32 | rim[at];
                }
            }
            Arrays.sort(nearest, 0, count);
            for (int at = 0; at < count; at++) {
                if (keepsShape(vertex, (int) nearest[at], rim)) {
                    merge(vertex, (int) nearest[at]);
                    for (int neighbour : rim) {
                        untried.set(neighbour);
                    }
                    break;
                }
            }
        }
    }

    /** The two further corners of each of a vertex's triangles. Those that have gone leave its fan, as do pairs that lie back to back. */
    private int[] rim(int vertex) {
        IntList fan = fans[vertex];
        int[] rim = new int[2 * fan.size()];
        int count = 0;
        for (int at = 0; at < fan.size(); at++) {
            int first = 3 * fan.get(at);
            if (corners[first] >= 0) {
                int own = cornerAt(vertex, first);
                int from = corners[TriangleMesh.nextCorner(own)];
                int to = corners[TriangleMesh.nextCorner(TriangleMesh.nextCorner(own))];
                int back = 0;
                while (back < count && !(rim[2 * back] == to && rim[2 * back + 1] == from)) {
                    back++;
                }
                if (back < count) {
                    corners[first] = -1;
                    corners[3 * fan.get(back)] = -1;
                    count--;
                    fan.set(back, fan.get(count));
                    System.arraycopy(rim, 2 * count, rim, 2 * back, 2);
                } else {
                    fan.set(count, first / 3);
                    rim[2 * count] = from;
                    rim[2 * count++ + 1] = to;
                }
            }
        }
        fan.truncate(count);
        return Arrays.copyOf(rim, 2 * count);
    }

    private boolean keepsShape(int vertex, int target, int[] rim) {
        double length = distance(vertex, target);
        if (exact.get(vertex) && !exact.get(target)) {
            return false;
        }
        if (length <= tolerance) {
            return true;
        }
        boolean stray = lastResort && !exact.get(vertex);
        double sweep = stray ? STRAY_TOLERANCES * tolerance : tolerance;
        double growth = 0;
        int slivers = 0;
        for (int at = 0; at < rim.length; at += 2) {
            int from = rim[at];
            int to = rim[at + 1];
            double before = doubleArea(vertex, from, to);
            growth -= before;
            slivers -= isSliver(vertex, from, to, before) ? 1 : 0;
            if (from != target && to != target) {
                double after = doubleArea(target, from, to);
                double swept = Math.abs(sixVolumes(vertex, target, from, to));
                if (swept > sweep * before
                        && swept > sweep * after
                        && swept > sweep * doubleArea(vertex, target, from)
                        && swept > sweep * doubleArea(vertex, target, to)) {
                    return false;
                }
                growth += after;
                slivers += isSliver(target, from, to, after) ? 1 : 0;
            }
        }
        return growth <= 2 * tolerance * length && (slivers <= 0 || stray) && !pinches(target, rim);
    }

    /** Whether a triangle, whose doubled area is known, stands less than the tolerance above its longest side. */
    private boolean isSliver(int apex, int from, int to, double doubleArea) {
        double leastSquare = doubleArea * doubleArea / (tolerance * tolerance);
        return squaredDistance(from, to) > leastSquare
                || squaredDistance(apex, from) > leastSquare
                || squaredDistance(apex, to) > leastSquare;
    }

    /** Whether the target shares more neighbours with the rim's vertex than those on their edge, so that merging would pinch the surface. */
    private boolean pinches(int target, int[] rim) {
        stamp++;
        for (int neighbour : rim) {
            seen[neighbour] = stamp;
        }
        for (int at = 0; at < rim.length; at++) {
            if (rim[at] == target) {
                seen[rim[at ^ 1]] = 0;
            }
        }
        IntList fan = fans[target];
        for (int at = 0; at < fan.size(); at++) {
            int first = 3 * fan.get(at);
            for (int corner = first; corner < first + 3 && corners[first] >= 0; corner++) {
                if (corners[corner] != target && seen[corners[corner]] == stamp) {
                    return true;
                }
            }
        }
        return false;
    }

    private void merge(int vertex, int target) {
        IntList fan = fans[vertex];
        for (int at = 0; at < fan.size(); at++) {
            int first = 3 * fan.get(at);
            if (corners[first] == target || corners[first + 1] == target || corners[first + 2] == target) {
                corners[first] = -1;
            } else {
                corners[cornerAt(vertex, first)] = target;
                fans[target].add(first / 3);
            }
        }
        fan.truncate(0);
    }

    /** Of the triangle that starts at a corner, the corner that is at a vertex. */
    private int cornerAt(int vertex, int first) {
        return corners[first] == vertex ? first : corners[first + 1] == vertex ? first + 1 : first + 2;
    }

    private Vector3D position(int vertex) {
        return Vector3D.of(places[3 * vertex], places[3 * vertex + 1], places[3 * vertex + 2]);
    }

    private double squaredDistance(int from, int to) {
        double x = places[3 * to] - places[3 * from];
        double y = places[3 * to + 1] - places[3 * from + 1];
        double z = places[3 * to + 2] - places[3 * from + 2];
        return x * x + y * y + z * z;
    }

    private double distance(int from, int to) {
        return Math.sqrt(squaredDistance(from, to));
    }

    private double doubleArea(int origin, int first, int second) {
        double firstX = places[3 * first] - places[3 * origin];
        double firstY = places[3 * first + 1] - places[3 * origin + 1];
        double firstZ = places[3 * first + 2] - places[3 * origin + 2];
        double secondX = places[3 * second] - places[3 * origin];
        double secondY = places[3 * second + 1] - places[3 * origin + 1];
        double secondZ = places[3 * second + 2] - places[3 * origin + 2];
        double x = firstY * secondZ - firstZ * secondY;
        double y = firstZ * secondX - firstX * secondZ;
        double z = firstX * secondY - firstY * secondX;
        return Math.sqrt(x * x + y * y + z * z);
    }

    private double sixVolumes(int origin, int first, int second, int third) {
        double firstX = places[3 * first] - places[3 * origin];
        double firstY = places[3 * first + 1] - places[3 * origin + 1];
        double firstZ = places[3 * first + 2] - places[3 * origin + 2];
        double secondX = places[3 * second] - places[3 * origin];
        double secondY = places[3 * second + 1] - places[3 * origin + 1];
        double secondZ = places[3 * second + 2] - places[3 * origin + 2];
        return (firstY * secondZ - firstZ * secondY) * (places[3 * third] - places[3 * origin])
                + (firstZ * secondX - firstX * secondZ) * (places[3 * third + 1] - places[3 * origin + 1])
                + (firstX * secondY - firstY * secondX) * (places[3 * third + 2] - places[3 * origin + 2]);
    }
}
