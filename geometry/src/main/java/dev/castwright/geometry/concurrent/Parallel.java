package dev.castwright.geometry.concurrent;

import dev.castwright.geometry.Progress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Spreads independent pieces of work over the processor's cores. This package is the only place where algorithms meet threads.
 *
 * <p>Work started inside a {@link ForkJoinPool} stays in that pool, which is how a caller limits the threads.
 */
public final class Parallel {
    private Parallel() {}

    /** Runs the body for each index below the count, in no fixed order. */
    public static void forEach(int count, Progress progress, IntConsumer body) {
        forEachWith(count, progress, () -> body, IntConsumer::accept);
    }

    /** As {@link #forEach}, where each thread makes one workspace and uses it for all its indices. */
    public static <W> void forEachWith(int count, Progress progress, Supplier<W> workspaces, ObjIntConsumer<W> body) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        FirstFailure failure = new FirstFailure();
        Runnable worker = () -> {
            int index = -1;
            try {
                W workspace = workspaces.get();
                for (index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    body.accept(workspace, index);
                    progress.report(done.incrementAndGet() / (double) count);
                }
            } catch (RuntimeException | Error thrown) {
                next.set(count);
                failure.note(index, thrown);
            }
        };
        List<ForkJoinTask<?>> helpers = new ArrayList<>();
        for (int helper = 1; helper < Math.min(count, threads()); helper++) {
            helpers.add(ForkJoinTask.adapt(worker).fork());
        }
        worker.run();
        Collections.reverse(helpers);
        helpers.forEach(ForkJoinTask::join);
        failure.rethrow();
    }

    /** The failure at the lowest index, which is the one that a single thread would meet. Noting one needs no memory, which may be what ran out. */
    private static final class FirstFailure {
        private int index = Integer.MAX_VALUE;
        private @Nullable Throwable thrown;

        synchronized void note(int at, Throwable failure) {
            if (at <= index) {
                index = at;
                thrown = failure;
            }
        }

        synchronized void rethrow() {
            if (thrown != null) {
                throw unchecked(thrown);
            }
        }
    }

    /** As {@link #forEach}, for bodies so short that they are better handed out in batches. */
    public static void forEachInBatches(int count, Progress progress, IntConsumer body) {
        int batch = 256;
        forEach((count + batch - 1) / batch, progress, number -> {
            for (int index = number * batch; index < Math.min(count, (number + 1) * batch); index++) {
                body.accept(index);
            }
        });
    }

    /** The function's value at each index below the count, in the order of the indices. */
    public static <T> List<T> map(int count, Progress progress, IntFunction<T> function) {
        AtomicReferenceArray<T> values = new AtomicReferenceArray<>(count);
        forEach(count, progress, index -> values.set(index, function.apply(index)));
        return IntStream.range(0, count).mapToObj(values::get).toList();
    }

    /** The answers of two different computations. */
    public record Pair<A, B>(A first, B second) {}

    /**
     * Runs two computations side by side. Outside a pool the second gets a thread of its own, so that the common pool stays
     * free for whatever either of them spreads.
     */
    public static <A, B> Pair<A, B> both(Supplier<A> first, Supplier<B> second) {
        CompletableFuture<B> other = CompletableFuture.supplyAsync(second, aside());
        return new Pair<>(awaiting(other, first), other.join());
    }

    /** The same, where the second has no answer. */
    public static <A> A beside(Supplier<A> first, Runnable second) {
        return awaiting(CompletableFuture.runAsync(second, aside()), first);
    }

    private static Executor aside() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null ? Parallel::startThread : pool;
    }

    /** The answer of this thread's own work, once other work has ended too. It throws what either threw. */
    private static <A> A awaiting(CompletableFuture<?> other, Supplier<A> own) {
        try {
            A answer = own.get();
            other.join();
            return answer;
        } catch (CompletionException failed) {
            throw unchecked(failed.getCause());
        } finally {
            other.handle((value, failure) -> true).join();
        }
    }

    static void startThread(Runnable work) {
        daemon(work).start();
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "beside");
        thread.setDaemon(true);
        return thread;
    }

    /** What another thread threw, for the caller to throw again. An error is thrown from here. */
    static RuntimeException unchecked(@Nullable Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return (RuntimeException) Objects.requireNonNull(failure);
    }

    /** How many threads may work at once, the calling one included. */
    static int threads() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null
                ? Math.min(
                        ForkJoinPool.getCommonPoolParallelism() + 1,
                        Runtime.getRuntime().availableProcessors())
                : pool.getParallelism();
    }
}
