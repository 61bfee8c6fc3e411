package dev.castwright.analysis.fill;

import java.util.Arrays;

/** A binary heap of cells by rising key. A cell whose key falls is added again, and its old entry is skipped. */
final class CellQueue {
    private long[] entries = new long[1024];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    /** Keys are not negative, so their bits sort as they do. */
    void add(float key, int cell) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        long entry = ((long) Float.floatToRawIntBits(key) << 32) | cell;
        int at = size++;
        for (; at > 0 && entries[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            entries[at] = entries[(at - 1) / 2];
        }
        entries[at] = entry;
    }

    float leastKey() {
        return Float.intBitsToFloat((int) (entries[0] >>> 32));
    }

    int remove() {
        int cell = (int) entries[0];
        long last = entries[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && entries[child + 1] < entries[child] ? 1 : 0;
            if (entries[child] >= last) {
                break;
            }
            entries[at] = entries[child];
            at = child;
        }
        entries[at] = last;
        return cell;
    }
}
