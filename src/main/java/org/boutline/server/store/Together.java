package org.boutline.server.store;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** Calls to a store side by side, since each spends its time waiting. None is still under way once these return. */
final class Together {
    private static final int MOST_AT_ONCE = 8;

    private Together() {}

    static <T> void each(List<T> items, Consumer<T> call) {
        var _ = map(items, item -> {
            call.accept(item);
            return true;
        });
    }

    /** After a failure no further call starts, and the failure is thrown. */
    static <T, R> List<R> map(List<T> items, Function<T, R> call) {
        if (items.size() <= 1) {
            return items.stream().map(call).toList();
        }
        Semaphore room = new Semaphore(MOST_AT_ONCE);
        AtomicReference<Throwable> failure = new AtomicReference<>();
        List<Future<R>> results = new ArrayList<>();
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            for (T item : items) {
                room.acquireUninterruptibly();
                if (failure.get() != null) {
                    break;
                }
                results.add(threads.submit(() -> {
                    try {
                        return call.apply(item);
                    } catch (RuntimeException | Error e) {
                        failure.compareAndSet(null, e);
                        throw e;
                    } finally {
                        room.release();
                    }
                }));
            }
        }
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
        return results.stream().map(Future::resultNow).toList();
    }
}
