package org.boutline.core.method;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Keeps the results of repeatable work within a memory budget, dropping the least recently used. Thread-safe. */
public final class Cache {
    private final long budgetBytes;
    private final Map<Object, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private long usedBytes;

    public Cache(long budgetBytes) {
        this.budgetBytes = budgetBytes;
    }

    /** A cache that takes at most one {@code parts}-th of the heap. */
    public static Cache ofHeapShare(int parts) {
        return new Cache(Runtime.getRuntime().maxMemory() / parts);
    }

    /**
     * The result of the work, done now unless it is still kept.
     *
     * @param key names all that the work depends on, and so also the type of its result
     * @param bytes roughly what the result will take
     */
    @SuppressWarnings("unchecked") // Equal keys stand for the same work.
    public <T> T get(Object key, long bytes, Supplier<T> work) {
        return (T) slot(key, bytes).fill(work);
    }

    private synchronized Slot slot(Object key, long bytes) {
        Slot slot = slots.get(key);
        if (slot == null) {
            slot = new Slot(bytes);
            slots.put(key, slot);
            usedBytes += bytes;
            for (Iterator<Slot> oldest = slots.values().iterator(); usedBytes > budgetBytes; ) {
                usedBytes -= oldest.next().bytes;
                oldest.remove();
            }
        }
        return slot;
    }

    /** Has its own lock, so that a second thread waits for the same work and for no other. */
    private static final class Slot {
        private final long bytes;
        private @Nullable Object value;

        Slot(long bytes) {
            this.bytes = bytes;
        }

        synchronized Object fill(Supplier<?> work) {
            if (value == null) {
                value = work.get();
            }
            return value;
        }
    }
}
