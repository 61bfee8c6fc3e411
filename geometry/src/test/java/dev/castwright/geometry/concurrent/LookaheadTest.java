package dev.castwright.geometry.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LookaheadTest {
    private static final List<Integer> ITEMS = List.of(0, 1, 2, 3, 4, 5, 6, 7, 8);

    private static List<Integer> take(Lookahead<Integer, Integer> ahead, int count) {
        return Stream.generate(() -> ahead.next(Progress.silent())).limit(count).toList();
    }

    @Test
    void answersComeInOrderThoughALaterOneIsDoneFirst() {
        CompletableFuture<Integer> later = new CompletableFuture<>();
        try (Lookahead<Integer, Integer> ahead = new Lookahead<>(ITEMS, 2, (item, progress) -> {
            if (item == 2) {
                later.complete(0);
            }
            return item == 0 ? later.join() : item;
        })) {
            assertThat(take(ahead, 9)).isEqualTo(ITEMS);
        }
    }

    @Test
    void aFailureIsThrownInItsTurnAndTheRestGoOn() {
        try (Lookahead<Integer, Integer> ahead = new Lookahead<>(ITEMS, 2, (item, progress) -> {
            if (item == 1) {
                throw new InputException("bad");
            }
            return item;
        })) {
            assertThat(take(ahead, 1)).containsExactly(0);
            assertThatThrownBy(() -> take(ahead, 1))
                    .isInstanceOf(InputException.class)
                    .hasMessage("bad");
            assertThat(take(ahead, 7)).isEqualTo(ITEMS.subList(2, 9));
        }
    }

    @Test
    void anItemThatRunsOutOfMemoryBesideOthersIsTriedAlone() {
        Thread asking = Thread.currentThread();
        try (Lookahead<Integer, Integer> ahead = new Lookahead<>(ITEMS, 2, (item, progress) -> {
            if (item >= 3 && !Thread.currentThread().equals(asking)) {
                throw new OutOfMemoryError();
            }
            return item;
        })) {
            assertThat(take(ahead, 9)).isEqualTo(ITEMS);
        }
    }

    @Test
    void cancellingStopsAllThatWasStarted() {
        Progress asked = Progress.silent();
        AtomicInteger running = new AtomicInteger();
        try (Lookahead<Integer, Integer> ahead = new Lookahead<>(ITEMS, 2, (item, progress) -> {
            running.incrementAndGet();
            asked.cancel();
            while (!progress.isCancelled()) {
                Thread.onSpinWait();
            }
            return running.decrementAndGet();
        })) {
            assertThatThrownBy(() -> ahead.next(asked)).isInstanceOf(CancellationException.class);
        }
        assertThat(running).hasValue(0);
    }
}
