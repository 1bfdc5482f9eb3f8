package org.boutline.server.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Picks colours for labels: one for each top level, and shades of it for the labels under it. */
public final class LabelColours {
    /** Paul Tol's colour-blind-safe schemes, strongest first. */
    private static final List<String> COLOURS = List.of(
            "#4477aa", "#ee7733", "#228833", "#aa3377", "#33bbee", "#ccbb44", "#cc3311", "#009988", "#332288",
            "#ee99aa", "#999933", "#882255", "#88ccee", "#997700", "#aa4499", "#44bb99", "#ffaabb", "#004488",
            "#bbcc33", "#cc6677");

    /** How far each is mixed with white, or below 0 with black. */
    private static final double[] SHADES = {0, 0.3, -0.25, 0.15, 0.45, -0.12};

    private LabelColours() {}

    /** The colour of the top level of this rank. */
    public static String of(int rank) {
        return COLOURS.get(rank % COLOURS.size());
    }

    /** Gives these labels their colours anew, as if they had been added one by one in their present places. */
    public static void repaint(Scheme scheme, List<Label> labels) {
        Map<String, List<Label>> byTop = byTop(scheme, Set.copyOf(labels));
        for (Label label : labels.stream()
                .sorted(Comparator.comparing(each -> scheme.levels(each).size() > 1))
                .toList()) {
            String top = scheme.topLevel(label);
            label.colour = next(byTop, top);
            byTop.computeIfAbsent(top, _ -> new ArrayList<>()).add(label);
        }
    }

    static String pick(Scheme scheme, Label label, String top) {
        return next(byTop(scheme, Set.of(label)), top);
    }

    private static Map<String, List<Label>> byTop(Scheme scheme, Set<Label> without) {
        return scheme.labels().stream()
                .filter(label -> !label.uncodable && !without.contains(label))
                .collect(
                        Collectors.groupingBy(scheme::topLevel, HashMap::new, Collectors.toCollection(ArrayList::new)));
    }

    private static String next(Map<String, List<Label>> byTop, String top) {
        List<Label> kin = byTop.getOrDefault(top, List.of());
        Optional<Label> head = kin.stream()
                .filter(label -> label.name.equals(top))
                .findFirst()
                .or(() -> kin.stream().findFirst());
        return head.map(label -> shade(label.colour, SHADES[kin.size() % SHADES.length]))
                .orElse(of(byTop.size()));
    }

    private static String shade(String colour, double amount) {
        byte[] channels = HexFormat.of().parseHex(colour.substring(1));
        for (int i = 0; i < channels.length; i++) {
            int value = Byte.toUnsignedInt(channels[i]);
            channels[i] = (byte) Math.round(value + amount * (amount > 0 ? 255 - value : value));
        }
        return "#" + HexFormat.of().formatHex(channels);
    }
}
