package org.boutline.core.signal.store;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;

/**
 * Turns a device that was worn the wrong way round. Each component names the device's axis that becomes this one: 1, 2
 * or 3 for x, y or z, negative to reverse it.
 */
public record AxisFix(int x, int y, int z) {
    public static final AxisFix NONE = new AxisFix(1, 2, 3);

    public AxisFix {
        if (!IntStream.of(x, y, z).map(Math::abs).sorted().boxed().toList().equals(List.of(1, 2, 3))) {
            throw new BadInputException("An axis fix must use each of x, y and z once.");
        }
    }

    /** The index of the device's axis that becomes the axis of this index. */
    public int source(int axis) {
        return Math.abs(component(axis)) - 1;
    }

    public int sign(int axis) {
        return Integer.signum(component(axis));
    }

    /** Such as "-x, -y, z". */
    public String describe() {
        return IntStream.range(0, 3)
                .mapToObj(axis -> (sign(axis) < 0 ? "-" : "") + "xyz".charAt(source(axis)))
                .collect(Collectors.joining(", "));
    }

    /**
     * The same fix for angular velocity. A mirror also reverses the sense of every turn, so under a fix that mirrors,
     * each sign is the opposite of acceleration's.
     */
    AxisFix forRotation() {
        int order = (source(0) + 1) % 3 == source(1) ? 1 : -1;
        int determinant = order * sign(0) * sign(1) * sign(2);
        return new AxisFix(determinant * x, determinant * y, determinant * z);
    }

    private int component(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }
}
