package org.boutline.core.folder;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Finds names whatever their case, and keeps each one's first spelling. */
final class Names<T> {
    private final Map<String, T> byKey = new LinkedHashMap<>();

    Optional<T> find(String name) {
        return Optional.ofNullable(byKey.get(key(name)));
    }

    /** What the name stands for, which is made if the name is new. */
    T obtain(String name, Supplier<T> maker) {
        return byKey.computeIfAbsent(key(name), _ -> maker.get());
    }

    List<T> values() {
        return List.copyOf(byKey.values());
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
