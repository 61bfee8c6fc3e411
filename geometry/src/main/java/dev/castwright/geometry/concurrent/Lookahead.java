package dev.castwright.geometry.concurrent;

import dev.castwright.geometry.Progress;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;

/**
 * Gives one thread the answers for some items in their order, while those that follow are worked out on others. If the memory
 * runs out, that item is tried again alone, and the rest go one at a time.
 */
public final class Lookahead<I, T> implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 50;

    /** So many answers for each worker may wait behind a slow item. */
    private static final int QUEUED = 3;

    /** The work on an item, with the last that it reported. */
    private final class Started {
        volatile String stage = "";
        volatile double fraction;
        final Progress progress = Progress.of((name, done) -> {
            stage = name;
            fraction = done;
        });
        final CompletableFuture<T> answer;

        Started(I item) {
            answer = CompletableFuture.supplyAsync(() -> work.apply(item, progress.between(0, 1)), pool);
        }
    }

    private final List<I> items;
    private final BiFunction<I, Progress, T> work;
    private final ExecutorService pool;
    private final Deque<Started> started = new ArrayDeque<>();
    private int workers;
    private int taken;

    /** With one worker, each item is worked out by the thread that asks for it. */
    public Lookahead(List<I> items, int workers, BiFunction<I, Progress, T> work) {
        this.items = List.copyOf(items);
        this.workers = Math.min(workers, items.size());
        this.work = work;
        pool = Executors.newFixedThreadPool(Math.max(1, workers), Parallel::daemon);
    }

    /** One for each core, but no more than the heap holds at so many bytes each. */
    public static int workersFor(long bytes) {
        return (int)
                Math.max(1, Math.min(Parallel.threads(), Runtime.getRuntime().maxMemory() / bytes));
    }

    /** The answer for the next item. It throws what the work on that threw. */
    public T next(Progress progress) {
        while (workers > 1 && started.size() < QUEUED * workers && taken + started.size() < items.size()) {
            started.add(new Started(items.get(taken + started.size())));
        }
        I item = items.get(taken++);
        if (!started.isEmpty()) {
            try {
                awaitFirst(progress);
                return started.remove().answer.join();
            } catch (CompletionException failed) {
                if (!(failed.getCause() instanceof OutOfMemoryError)) {
                    throw Parallel.unchecked(failed.getCause());
                }
                workers = 1;
                stopAll();
            }
        }
        return work.apply(item, progress);
    }

    @Override
    public void close() {
        stopAll();
        pool.shutdown();
    }

    private void awaitFirst(Progress progress) {
        Started first = started.element();
        while (!first.answer
                .handle((value, failure) -> true)
                .completeOnTimeout(false, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
                .join()) {
            progress.stage(first.stage, first.fraction, 1);
        }
    }

    private void stopAll() {
        started.forEach(each -> each.progress.cancel());
        started.forEach(each -> each.answer.handle((value, failure) -> true).join());
        started.clear();
    }
}
