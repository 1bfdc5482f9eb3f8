package org.boutline.core.format.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.core.format.ColumnGuess;
import org.boutline.core.format.Decoder;
import org.boutline.core.format.Probe;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFormat;
import org.boutline.core.format.TableLayout;
import org.boutline.core.signal.SignalKind;

/** Epoch counts and summaries, which are recognised only to say that raw data is needed. */
public final class EpochCountsFormat implements SignalFormat {
    private static final Pattern EPOCH_PERIOD = Pattern.compile("Epoch Period \\(hh:mm:ss\\)\\W*([\\d:.]+)");

    /** How each maker's files begin, or which columns they have. */
    private static final List<Map.Entry<String, Pattern>> OTHER_MAKERS = List.of(
            Map.entry(
                    "an Actiwatch",
                    Pattern.compile(
                            "\\A.*\\R\\s*\\d{1,2}-\\p{L}{3}-\\d{2,4}\\s*\\R\\s*\\d{1,2}:\\d\\d(?::\\d\\d)?\\s*\\R\\s*\\w{1,2}\\s*\\R")),
            Map.entry("an Actiwatch", Pattern.compile("(?i)actiware|actiwatch")),
            Map.entry("an Actical", Pattern.compile("(?i)\\bactical\\b")),
            Map.entry("a MotionWatch", Pattern.compile("(?i)motionwa(?:re|tch)")),
            Map.entry("a Philips band", Pattern.compile("(?i)philips|health ?band")),
            Map.entry(
                    "UK Biobank",
                    Pattern.compile(
                            "(?i)acceleration \\(mg\\) - .*samplerate|\\benmo_mg\\b|\\btime\\W+acc\\W.*\\b(?:imputed|sedentary)")),
            Map.entry(
                    "an activity monitor",
                    Pattern.compile("(?i)activity[ _]?counts?|\\bepoch[ _]?(?:length|#)|\\benmo\\b")));

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        String text = file.isWorkbook()
                ? file.rows().stream().map(row -> String.join(",", row.cells())).collect(Collectors.joining("\n"))
                : file.text();
        Matcher period = EPOCH_PERIOD.matcher(text);
        boolean counts = file.hasAt(0, "SQLite format 3")
                ? file.text().contains("settings") || file.text().contains("axis1")
                : period.find()
                        ? period.group(1).matches(".*[1-9].*")
                        : Pattern.compile("(?i)\\baxis ?1\\W+axis ?2\\W+axis ?3\\W+(steps|lux|vm|vector)")
                                .matcher(text)
                                .find();
        if (counts) {
            throw file.source()
                    .refusal(
                            "This file holds epoch counts, and Boutline needs raw acceleration. "
                                    + "Give the device's .gt3x download, or in ActiLife export it as a raw CSV (Import/Export/Convert, Raw to Raw).");
        }
        Optional<String> maker = OTHER_MAKERS.stream()
                .filter(each -> each.getValue().matcher(text).find())
                .map(Map.Entry::getKey)
                .findFirst();
        if (maker.isPresent() && !file.rows().isEmpty() && !holdsSignal(file)) {
            throw file.source()
                    .refusal("This file holds epoch counts or summaries, as from " + maker.get()
                            + ", and Boutline needs raw acceleration. Give the raw download, if the device makes one.");
        }
        return List.of();
    }

    /** A table of samples may name a maker in its notes, or have summaries beside its axes. */
    private static boolean holdsSignal(Probe file) {
        TableLayout layout = file.layout();
        return file.text().startsWith("Device Type")
                || (layout.hasHeader()
                        && ColumnGuess.of(layout).stream()
                                .anyMatch(mapping -> mapping.kind() != SignalKind.HEART_RATE));
    }
}
