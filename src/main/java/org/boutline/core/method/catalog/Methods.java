package org.boutline.core.method.catalog;

import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Method;
import org.boutline.core.method.auto.Auto;

/** All methods, the default first. */
public final class Methods {
    public static final List<Method> ALL = List.of(new Auto());

    private Methods() {}

    /**
     * Finds a method.
     *
     * @throws BadInputException if there is none of this id
     */
    public static Method byId(String id) {
        return ALL.stream()
                .filter(method -> method.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no method \"%s\". Choose one of: %s."
                        .formatted(id, ALL.stream().map(Method::id).collect(Collectors.joining(", ")))));
    }
}
