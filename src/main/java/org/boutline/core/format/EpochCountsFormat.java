package org.boutline.core.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** ActiGraph's epoch counts, which are recognised only to say that raw data is needed. */
final class EpochCountsFormat implements SignalFormat {
    private static final Pattern EPOCH_PERIOD = Pattern.compile("Epoch Period \\(hh:mm:ss\\)\\W*([\\d:]+)");

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        Matcher period = EPOCH_PERIOD.matcher(file.text());
        boolean counts = file.hasAt(0, "SQLite format 3")
                ? file.text().contains("settings") || file.text().contains("axis1")
                : period.find()
                        ? period.group(1).matches(".*[1-9].*")
                        : Pattern.compile("(?i)\\baxis ?1\\W+axis ?2\\W+axis ?3\\W+(steps|lux|vm|vector)")
                                .matcher(file.text())
                                .find();
        if (counts) {
            throw file.source()
                    .refusal(
                            "This file holds epoch counts, and Boutline needs raw acceleration. "
                                    + "Give the device's .gt3x download, or in ActiLife export it as a raw CSV (Import/Export/Convert, Raw to Raw).");
        }
        return List.of();
    }
}
