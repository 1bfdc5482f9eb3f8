package org.boutline.core.signal.quality;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.boutline.core.signal.store.AxisFix;

/** Compares how a device was worn with how other subjects wore theirs at the same placement. */
public final class UpsideDown {
    /** Shorter means that the device pointed every way, which says nothing. */
    private static final double SHORTEST_VECTOR = 0.25;

    private static final double ALIKE_COSINE = 0.7;
    private static final double OPPOSED_COSINE = -0.3;

    /**
     * Gravity cannot tell apart the two half turns that reverse the vertical axis. The turn about z keeps a flat
     * device's face outward, is the usual mistake, and so gets this head start.
     */
    private static final double PREFERENCE = 0.1;

    private static final AxisFix ABOUT_Z = new AxisFix(-1, -2, 3);
    private static final List<AxisFix> HALF_TURNS = List.of(ABOUT_Z, new AxisFix(-1, 2, -3), new AxisFix(1, -2, -3));

    private UpsideDown() {}

    /**
     * The half turn that brings a recording in line, if it opposes a clear majority of at least two others.
     *
     * @param own before any axis fix
     * @param others one for each other subject, after their fixes
     */
    public static Optional<AxisFix> proposeFix(Gravity own, List<Gravity> others) {
        List<Gravity> clear = others.stream()
                .filter(other -> other.length() >= SHORTEST_VECTOR)
                .toList();
        List<Gravity> majority = clear.stream()
                .map(centre -> clear.stream()
                        .filter(other -> other.cosineTo(centre) > ALIKE_COSINE)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (own.length() < SHORTEST_VECTOR || majority.size() < 2 || 3 * majority.size() < 2 * clear.size()) {
            return Optional.empty();
        }
        Gravity usual = new Gravity(
                majority.stream().mapToDouble(Gravity::x).sum(),
                majority.stream().mapToDouble(Gravity::y).sum(),
                majority.stream().mapToDouble(Gravity::z).sum(),
                0);
        if (own.cosineTo(usual) > OPPOSED_COSINE) {
            return Optional.empty();
        }
        return HALF_TURNS.stream()
                .filter(turn -> own.fixedBy(turn).cosineTo(usual) > ALIKE_COSINE)
                .max(Comparator.comparingDouble(
                        turn -> own.fixedBy(turn).cosineTo(usual) + (turn.equals(ABOUT_Z) ? PREFERENCE : 0)));
    }
}
