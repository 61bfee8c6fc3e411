package dev.castwright.geometry.column;

import java.util.Arrays;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A point of the plane with whole coordinates, as one number. Such numbers rise with x, and then with y. */
final class Pixel {
    /** Longer than any row of the lattice, and odd so that pixels hash well. */
    private static final long ROW = 1_000_000_007L;

    private Pixel() {}

    /** The nearest to a point. */
    static long of(double x, double y) {
        return Math.round(x) * ROW + Math.round(y);
    }

    /** Whether a place is over the pixel with some coordinates. */
    static boolean holds(int x, int y, Vector3D place) {
        return Math.round(place.getX()) == x && Math.round(place.getY()) == y;
    }

    static int x(long pixel) {
        return (int) Math.floorDiv(pixel + ROW / 2, ROW);
    }

    static int y(long pixel) {
        return (int) (pixel - x(pixel) * ROW);
    }

    /** Each of some pixels once, in rising order. */
    static long[] distinct(long[] pixels) {
        long[] sorted = pixels.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (int at = 0; at < sorted.length; at++) {
            if (at == 0 || sorted[at] != sorted[count - 1]) {
                sorted[count++] = sorted[at];
            }
        }
        return Arrays.copyOf(sorted, count);
    }
}
