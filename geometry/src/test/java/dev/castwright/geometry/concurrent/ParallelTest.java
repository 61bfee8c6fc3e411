package dev.castwright.geometry.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
    @Test
    void mapKeepsTheOrderOfTheIndices() {
        assertThat(Parallel.map(1000, Progress.silent(), index -> index))
                .isEqualTo(IntStream.range(0, 1000).boxed().toList());
    }

    @Test
    void aFailureReachesTheCallerAsItWasThrown() {
        InputException failure = new InputException("bad");
        assertThatThrownBy(() -> Parallel.forEach(100, Progress.silent(), index -> {
                    if (index == 77) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }

    @Test
    void cancellingStopsTheWorkEarly() {
        Progress progress = Progress.silent();
        AtomicInteger done = new AtomicInteger();
        assertThatThrownBy(() -> Parallel.forEach(100_000, progress, index -> {
                    done.incrementAndGet();
                    progress.cancel();
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(done.get()).isLessThan(1000);
    }

    @Test
    void aStageFillsItsShareOfTheWhole() {
        List<String> heard = new ArrayList<>();
        Progress.of((stage, fraction) -> heard.add(stage + " " + fraction))
                .stage("half", 0.5, 1)
                .report(0.5);
        assertThat(heard).containsExactly("half 0.5", "half 0.75");
    }

    @Test
    void ofSeveralFailuresTheCallerGetsTheOneAtTheLowestIndex() {
        assertThatThrownBy(() -> Parallel.forEach(2, Progress.silent(), index -> {
                    if (index == 0) {
                        LockSupport.parkNanos(100_000_000);
                    }
                    throw new InputException("at " + index);
                }))
                .hasMessage("at 0");
    }
}
