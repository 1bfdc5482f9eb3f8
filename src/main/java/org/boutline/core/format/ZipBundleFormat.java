package org.boutline.core.format;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.signal.SignalKind;

/** A zip with at most one signal of each kind, such as a phyphox or E4 export, or a single zipped download. */
final class ZipBundleFormat implements SignalFormat {
    private static final int MOST_ENTRIES = 40;

    /** phyphox exports these beside the accelerometer, and on some phones with the same column names. */
    private static final Pattern DERIVED = Pattern.compile("(?i).*(linear acceler|gravity)[^/]*");

    private final SignalFormat anyFormat;

    ZipBundleFormat(SignalFormat anyFormat) {
        this.anyFormat = anyFormat;
    }

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) throws IOException {
        if (!file.hasAt(0, "PK\3\4") || file.isWorkbook() || file.parent().isPresent()) {
            return List.of();
        }
        List<String> names =
                file.archive().orElseThrow(() -> Archive.damaged(file.source())).names();
        if (names.size() > MOST_ENTRIES) {
            throw several(file);
        }
        Map<SignalKind, Decoder> byKind = new TreeMap<>();
        Map<String, Decoder> gyroscopes = new TreeMap<>();
        ProblemList refusals = new ProblemList();
        for (String name : names.stream()
                .sorted(Comparator.comparing(each -> DERIVED.matcher(each).matches()))
                .toList()) {
            for (Decoder decoder : recogniseEntry(file.child(name), hints, refusals)) {
                if (decoder.kind() == SignalKind.GYROSCOPE) {
                    gyroscopes.put(name, decoder);
                } else if (byKind.putIfAbsent(decoder.kind(), decoder) != null
                        && !DERIVED.matcher(name).matches()) {
                    throw several(file);
                }
            }
        }
        if (!gyroscopes.isEmpty()) {
            byKind.put(SignalKind.GYROSCOPE, onlyGyroscope(file, gyroscopes));
        }
        if (byKind.isEmpty()) {
            refusals.throwIfAny();
        }
        return List.copyOf(byKind.values());
    }

    private static Decoder onlyGyroscope(Probe file, Map<String, Decoder> byName) {
        List<String> calibrated = byName.keySet().stream()
                .filter(name -> !name.toLowerCase(Locale.ROOT).contains("uncalibrated"))
                .toList();
        List<String> names = calibrated.isEmpty() ? List.copyOf(byName.keySet()) : calibrated;
        Decoder first = Objects.requireNonNull(byName.get(names.getFirst()));
        return names.size() == 1
                ? first
                : Decoder.refusing(
                        first.format(),
                        SignalKind.GYROSCOPE,
                        file.source(),
                        "This zip holds several gyroscopes (" + String.join(", ", names)
                                + "). Unpack it, and give the right one by itself.");
    }

    private List<Decoder> recogniseEntry(Probe entry, ReadHints hints, ProblemList refusals) throws IOException {
        try {
            return anyFormat.recognise(entry, hints.withMapping(null).withAnyKind());
        } catch (BadInputException e) {
            e.problems().forEach(refusals::add);
            return List.of();
        }
    }

    private static BadInputException several(Probe file) {
        return file.source().refusal("This zip holds several recordings. Unpack it, and give each file by itself.");
    }
}
