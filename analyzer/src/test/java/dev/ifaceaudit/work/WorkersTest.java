package dev.ifaceaudit.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The time limit only ends a deadlock. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WorkersTest {
    private static final List<Integer> TEN = IntStream.range(0, 10).boxed().toList();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void nestedWorkKeepsItsOrderAndTheNumberOfThreads(int threads) {
        Workers workers = new Workers(threads);
        AtomicInteger working = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();

        List<List<Integer>> table = workers.map(TEN, row -> {
            Supplier<Integer> tens = workers.start(() -> row * 10);
            List<Integer> ones = workers.map(TEN, column -> {
                most.accumulateAndGet(working.incrementAndGet(), Math::max);
                LockSupport.parkNanos(1_000_000);
                working.decrementAndGet();
                return column;
            });
            return ones.stream().map(one -> tens.get() + one).toList();
        });

        assertThat(table.stream().flatMap(List::stream))
                .isEqualTo(IntStream.range(0, 100).boxed().toList());
        assertThat(most).hasValueBetween(1, threads);
    }

    @Test
    void aNestedListGetsAllTheThreads() {
        Workers workers = new Workers(3);
        CyclicBarrier allThree = new CyclicBarrier(3);

        Supplier<List<Integer>> arrivals = workers.start(() -> workers.map(List.of(0, 1, 2), item -> {
            try {
                return allThree.await();
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
        }));

        assertThat(arrivals.get()).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void closingWaitsForATaskThatNobodyAskedForEvenWhenInterrupted() {
        Workers workers = new Workers(2);
        AtomicReference<Thread> worker = new AtomicReference<>();
        workers.start(() -> {
            LockSupport.parkNanos(100_000_000);
            return worker.getAndSet(Thread.currentThread());
        });

        Thread.currentThread().interrupt();
        workers.close();

        assertThat(Thread.interrupted()).isTrue();
        assertThat(worker.get().isAlive()).isFalse();
    }

    @Test
    void aTaskThatTheOnlyThreadWaitsForMayMapAList() {
        try (Workers workers = new Workers(1)) {
            Supplier<List<Integer>> copy = workers.start(() -> workers.map(TEN, item -> item));

            assertThat(workers.map(TEN, item -> copy.get().get(item))).isEqualTo(TEN);
        }
    }

    @Test
    void theFirstFailureIsThrownAndTheThreadsAreFreeAgain() {
        Workers workers = new Workers(2);

        assertThatThrownBy(() -> workers.map(
                        TEN,
                        row -> workers.map(TEN, column -> {
                            if (row >= 2 && column >= 3) {
                                throw new IllegalStateException(row + "," + column);
                            }
                            return column;
                        })))
                .hasMessage("2,3");
        assertThat(workers.map(TEN, item -> item)).isEqualTo(TEN);
    }
}
