package dev.castwright.geometry.concurrent;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Threads that stay awake for a long series of very short loops, for which {@link Parallel} would spend most of its time waking them.
 *
 * <p>The thread that made it runs each loop, and the others help as they can. Each thread starts on its own stretch of the indices, whose
 * data its core still holds from the last loop, and then takes batches from the others' stretches. It must be closed.
 */
public final class Crew implements AutoCloseable {
    /** The body of a loop over some indices in a row. */
    @FunctionalInterface
    public interface Batch {
        void run(int from, int to);
    }

    private static final int BATCH = 256;
    /** A thread that waits spins so many times, then yields its core so many times, and then sleeps between looks. */
    private static final int SPINS = 100;

    private static final int YIELDS = 2_000;
    private static final long SLEEP_NANOSECONDS = 100_000;

    /** The counters of the stretches lie this far apart, so that no two share a line of the processor's cache. */
    private static final int SPACING = 32;

    /** @param taken for each thread's stretch, the batches that have been handed out */
    private record Loop(int count, Batch body, AtomicIntegerArray taken, AtomicInteger done) {}

    private final int threads;
    private volatile Loop loop;
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    /** It has as many threads as {@link Parallel} would use, or fewer, so that each gets two batches of a loop of the usual count. */
    public Crew(int usualCount) {
        threads = Math.max(1, Math.min(Parallel.threads(), usualCount / (2 * BATCH)));
        loop = loop(0, (from, to) -> {});
        for (int helper = 1; helper < threads; helper++) {
            int thread = helper;
            Parallel.startThread(() -> help(thread));
        }
    }

    /** Returns when the body has been run for every index below the count. */
    public void forEach(int count, Batch body) {
        Loop own = loop(count, body);
        loop = own;
        work(own, 0);
        for (int spin = 0; own.done.get() < count; spin++) {
            pause(spin);
        }
        if (failure != null) {
            throw Parallel.unchecked(failure);
        }
    }

    @Override
    public void close() {
        closed = true;
    }

    private Loop loop(int count, Batch body) {
        return new Loop(count, body, new AtomicIntegerArray(SPACING * (threads + 1)), new AtomicInteger());
    }

    private void help(int thread) {
        Loop helped = null;
        for (int spin = 0; !closed; ) {
            Loop latest = loop;
            if (latest.equals(helped)) {
                spin = Math.min(SPINS + YIELDS, spin + 1);
                pause(spin);
            } else {
                work(latest, thread);
                helped = latest;
                spin = 0;
            }
        }
    }

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on the scheduler's taking the offer.
    private static void pause(int spin) {
        if (spin < SPINS) {
            Thread.onSpinWait();
        } else if (spin < SPINS + YIELDS) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(SLEEP_NANOSECONDS);
        }
    }

    private void work(Loop own, int thread) {
        int done = 0;
        for (int turn = 0; turn < threads; turn++) {
            int stretch = (thread + turn) % threads;
            int start = (int) ((long) own.count * stretch / threads);
            int end = (int) ((long) own.count * (stretch + 1) / threads);
            for (int from; (from = start + BATCH * own.taken.getAndIncrement(SPACING * (stretch + 1))) < end; ) {
                int to = Math.min(end, from + BATCH);
                run(own.body, from, to);
                done += to - from;
            }
        }
        own.done.addAndGet(done);
    }

    private void run(Batch body, int from, int to) {
        try {
            body.run(from, to);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        }
    }
}
