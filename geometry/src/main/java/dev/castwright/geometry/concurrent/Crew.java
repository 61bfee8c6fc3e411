package dev.castwright.geometry.concurrent;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that stay awake for a long series of very short loops, for which {@link Parallel} would spend most of its time waking them.
 *
 * <p>The thread that made it runs each loop, and the others take batches as they can. It must be closed.
 */
public final class Crew implements AutoCloseable {
    /** The body of a loop over some indices in a row. */
    @FunctionalInterface
    public interface Batch {
        void run(int from, int to);
    }

    private static final int BATCH = 256;
    /** A thread that waits looks so many times, then offers its core to other programs so many times, and then sleeps for so many nanoseconds. */
    private static final int SPINS = 100;

    private static final int OFFERS = 2_000;

    private static final long NAP = 100_000;

    private record Loop(int count, Batch body, AtomicInteger next, AtomicInteger done) {}

    private volatile Loop loop = new Loop(0, (from, to) -> {}, new AtomicInteger(), new AtomicInteger());
    private volatile @Nullable RuntimeException failure;
    private volatile boolean closed;

    /** It has as many threads as {@link Parallel} would use, but none that would have under a few batches of a loop of this size. */
    public Crew(int usualCount) {
        for (int helper = 1; helper < Math.min(Parallel.threads(), usualCount / (2 * BATCH)); helper++) {
            Parallel.startThread(this::help);
        }
    }

    /** Returns when the body has been run for every index below the count. */
    public void forEach(int count, Batch body) {
        Loop own = new Loop(count, body, new AtomicInteger(), new AtomicInteger());
        loop = own;
        work(own);
        for (int spin = 0; own.done.get() < count; spin++) {
            pause(spin);
        }
        RuntimeException thrown = failure;
        if (thrown != null) {
            throw thrown;
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    private void help() {
        for (int spin = 0; !closed; ) {
            spin = work(loop) ? 0 : Math.min(SPINS + OFFERS, spin + 1);
            pause(spin);
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler's taking the offer.
    private static void pause(int spin) {
        if (spin < SPINS) {
            Thread.onSpinWait();
        } else if (spin < SPINS + OFFERS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(NAP);
        }
    }

    private boolean work(Loop own) {
        boolean worked = false;
        while (own.next.get() < own.count) {
            int from = own.next.getAndAdd(BATCH);
            int to = Math.min(own.count, from + BATCH);
            if (from < to) {
                try {
                    own.body.run(from, to);
                } catch (RuntimeException thrown) {
                    failure = thrown;
                } finally {
                    own.done.addAndGet(to - from);
                }
                worked = true;
            }
        }
        return worked;
    }
}
