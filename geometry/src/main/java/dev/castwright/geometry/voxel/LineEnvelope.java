package dev.castwright.geometry.voxel;

/**
 * One pass of the distance transform along a line: each voxel takes the least, over the line, of another's squared
 * distance plus the square of the way to it. Values are signed by side.
 *
 * <p>That is the lower envelope of one parabola for each voxel (Meijster, Roerdink and Hesselink 2000). It is read back by a
 * running maximum, because a processor cannot guess where one parabola gives way to the next.
 */
final class LineEnvelope {
    /** The squared distance of a voxel that has seen nothing of the other side yet. */
    static final int UNKNOWN = 1 << 29;

    private final int length;

    /** Each parabola of the envelope: its voxel, its value at place zero, and the first place where it is lowest. */
    private final int[] sites;

    private final int[] heights;
    private final int[] starts;

    /** The parabola that takes over at each place, or zero. */
    private final int[] takeovers;

    LineEnvelope(int length) {
        this.length = length;
        sites = new int[length];
        heights = new int[length];
        starts = new int[length];
        takeovers = new int[length + 1];
    }

    void transform(int[] values, int start, int stride) {
        for (int from = 0; from < length; ) {
            from = transformRun(values, start, stride, from);
        }
    }

    /** A run of voxels on one side depends only on itself and the two voxels that end it. Returns where the run ends. */
    private int transformRun(int[] values, int start, int stride, int from) {
        int sign = values[start + from * stride] > 0 ? 1 : -1;
        int count = from > 0 ? addParabola(0, from - 1, 0) : 0;
        int to = from;
        for (; to < length; to++) {
            int value = sign * values[start + to * stride];
            if (value < 0) {
                break;
            }
            if (value != UNKNOWN) {
                count = addParabola(count, to, value);
            }
        }
        if (to < length) {
            count = addParabola(count, to, 0);
        }
        if (count > 0) {
            markTakeovers(count, from, to);
            write(values, start, stride, from, to, sign);
        }
        return to;
    }

    /** Drops the parabolas that the new one beats wherever they were best, and returns how many there now are. */
    private int addParabola(int count, int site, int value) {
        int height = value + site * site;
        int kept = count;
        while (kept > 0 && height - heights[kept - 1] < 2 * (site - sites[kept - 1]) * starts[kept - 1]) {
            kept--;
        }
        int takeover = kept == 0 ? 0 : (height - heights[kept - 1]) / (2 * (site - sites[kept - 1])) + 1;
        if (takeover >= length) {
            return kept;
        }
        sites[kept] = site;
        heights[kept] = height;
        starts[kept] = takeover;
        return kept + 1;
    }

    private void markTakeovers(int count, int from, int to) {
        for (int parabola = 1; parabola < count; parabola++) {
            takeovers[Math.max(from, Math.min(to, starts[parabola]))] = parabola;
        }
        takeovers[to] = 0;
    }

    private void write(int[] values, int start, int stride, int from, int to, int sign) {
        int parabola = 0;
        for (int at = from; at < to; at++) {
            parabola = Math.max(parabola, takeovers[at]);
            takeovers[at] = 0;
            values[start + at * stride] = sign * (heights[parabola] + at * (at - 2 * sites[parabola]));
        }
    }
}
