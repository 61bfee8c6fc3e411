package dev.castwright.geometry.concurrent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CrewTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 255, 513, 10_007})
    void eachLoopVisitsEachIndexOnce(int count) {
        AtomicIntegerArray visits = new AtomicIntegerArray(count);
        try (Crew crew = new Crew(10_000)) {
            for (int loop = 0; loop < 200; loop++) {
                crew.forEach(count, (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));
            }
        }

        assertThat(IntStream.range(0, count).map(visits::get).distinct()).containsExactly(200);
    }

    @Test
    void anErrorOnAnyThreadReachesTheCaller() {
        try (Crew crew = new Crew(10_000)) {
            assertThatThrownBy(() -> crew.forEach(10_000, (from, to) -> {
                        if (to == 10_000) {
                            throw new OutOfMemoryError("in the last batch");
                        }
                    }))
                    .hasMessage("in the last batch");
        }
    }
}
