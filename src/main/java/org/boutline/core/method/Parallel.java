package org.boutline.core.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Spreads independent pieces of work over whichever cores are free, and may be nested.
 *
 * <p>It does not use the fork-join pool: a worker of that pool runs other tasks while it waits, and those would reseed
 * the thread-local random generator that Smile's learners draw from.
 */
public final class Parallel {
    private static final Semaphore SPARE_CORES =
            new Semaphore(Runtime.getRuntime().availableProcessors() - 1);
    private static final ScopedValue<Boolean> SERIAL = ScopedValue.newInstance();

    private Parallel() {}

    /** The results in the order of the items. The first failure stops the rest, and is thrown as it is. */
    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return map(items.size(), index -> work.apply(items.get(index)));
    }

    public static <R> List<R> map(int count, IntFunction<R> work) {
        return new Batch<>(count, work).run();
    }

    /** Does the work, and all that it spreads, on the calling thread alone. */
    public static <R> R serially(Supplier<R> work) {
        return ScopedValue.where(SERIAL, true).call(work::get);
    }

    private static final class Batch<R> {
        private final int count;
        private final IntFunction<R> work;
        private final Map<Integer, R> results = Collections.synchronizedMap(new TreeMap<>());
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

        Batch(int count, IntFunction<R> work) {
            this.count = count;
            this.work = work;
        }

        List<R> run() {
            List<Thread> helpers = new ArrayList<>();
            do {
                while (!SERIAL.isBound() && next.get() + helpers.size() + 1 < count && SPARE_CORES.tryAcquire()) {
                    helpers.add(Thread.ofPlatform().daemon().name("method-work").start(this::help));
                }
            } while (step());
            helpers.forEach(this::await);
            switch (failure.get()) {
                case null -> {}
                case Error error -> throw error;
                case RuntimeException exception -> throw exception;
                case Throwable other -> throw new IllegalStateException(other);
            }
            return List.copyOf(results.values());
        }

        private void help() {
            try {
                boolean more = true;
                while (more) {
                    more = step();
                }
            } finally {
                SPARE_CORES.release();
            }
        }

        private boolean step() {
            int index = next.getAndIncrement();
            if (index >= count || failure.get() != null) {
                return false;
            }
            try {
                results.put(index, work.apply(index));
            } catch (RuntimeException | Error thrown) {
                failure.compareAndSet(null, thrown);
            }
            return true;
        }

        private void await(Thread helper) {
            try {
                helper.join();
            } catch (InterruptedException _) {
                Thread.currentThread().interrupt();
                failure.compareAndSet(null, new CancellationException("Interrupted"));
            }
        }
    }
}
