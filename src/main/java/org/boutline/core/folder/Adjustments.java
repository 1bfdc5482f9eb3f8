package org.boutline.core.folder;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * What was done to a recording after it was read, as an export writes it down.
 *
 * @param utcOffsetSeconds null to keep that of the file or the study
 * @param released for camera images: they have been reviewed
 */
public record Adjustments(
        @Nullable Integer utcOffsetSeconds,
        long offsetUs,
        double driftPpm,
        AxisFix axisFix,
        boolean excluded,
        boolean released) {
    private static final Column UTC_OFFSET = Column.optional("clock_utc_offset_s");
    private static final Column OFFSET = Column.optional("clock_offset_s");
    private static final Column DRIFT = Column.optional("clock_drift_ppm");
    private static final Column AXES = Column.optional("axis_fix");
    private static final Column EXCLUDED = Column.optional("excluded");
    private static final Column RELEASED = Column.optional("images_released");
    public static final List<Column> COLUMNS = List.of(UTC_OFFSET, OFFSET, DRIFT, AXES, EXCLUDED, RELEASED);

    private static final int MOST_UTC_OFFSET_SECONDS = 18 * 3_600;
    private static final double MOST_OFFSET_SECONDS = 4e9;
    private static final int MOST_DRIFT_PPM = 50_000;

    static Adjustments of(NamedRow row) {
        return new Adjustments(
                row.number(UTC_OFFSET, -MOST_UTC_OFFSET_SECONDS, MOST_UTC_OFFSET_SECONDS)
                        .map(Double::intValue)
                        .orElse(null),
                Micros.ofSeconds(row.number(OFFSET, -MOST_OFFSET_SECONDS, MOST_OFFSET_SECONDS)
                        .orElse(0.0)),
                row.number(DRIFT, -MOST_DRIFT_PPM, MOST_DRIFT_PPM).orElse(0.0),
                row.optionalText(AXES).map(text -> axes(text, row)).orElse(AxisFix.NONE),
                row.yesOrNo(EXCLUDED).orElse(false),
                row.yesOrNo(RELEASED).orElse(false));
    }

    /** In the order of {@link #COLUMNS}. */
    public List<@Nullable Object> cells() {
        return Arrays.asList(
                utcOffsetSeconds,
                BigDecimal.valueOf(offsetUs, 6)
                        .stripTrailingZeros()
                        .toPlainString()
                        .transform(BigDecimal::new),
                driftPpm,
                axisFix.equals(AxisFix.NONE) ? "" : "(" + axisFix.describe() + ")",
                excluded ? "yes" : "no",
                released ? "yes" : "");
    }

    public DeviceClock applyTo(DeviceClock read) {
        return new DeviceClock(
                Objects.requireNonNullElse(utcOffsetSeconds, read.utcOffsetSeconds()),
                offsetUs,
                driftPpm,
                read.anchorDeviceUs());
    }

    /** Whether these, of a gyroscope's file, correct something otherwise than those of its acceleration do. */
    public boolean contradicts(Adjustments acceleration) {
        return (offsetUs != 0 && offsetUs != acceleration.offsetUs)
                || (driftPpm != 0 && driftPpm != acceleration.driftPpm)
                || (utcOffsetSeconds != null && !utcOffsetSeconds.equals(acceleration.utcOffsetSeconds))
                || (!axisFix.equals(AxisFix.NONE) && !axisFix.equals(acceleration.axisFix));
    }

    /** The warning for a gyroscope's file whose adjustments contradict those of this file. */
    public static String overruledBy(String accelerationFile) {
        return "This gyroscope takes the clock and axes of " + accelerationFile
                + ", not those in its own row. If it is another device, give it a placement of its own.";
    }

    StoredRecording applyTo(StoredRecording read) {
        return new StoredRecording(
                read.kind(),
                read.rateHz(),
                read.chunks(),
                applyTo(read.clock()),
                read.coverage(),
                read.filled(),
                read.nonWear(),
                read.correction().withAxisFix(axisFix));
    }

    private static AxisFix axes(String text, NamedRow row) {
        int[] axes = Pattern.compile("-?[xyz]")
                .matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .mapToInt(axis -> (axis.length() > 1 ? -1 : 1) * (axis.charAt(axis.length() - 1) - 'x' + 1))
                .toArray();
        if (axes.length != 3 || Arrays.stream(axes).map(Math::abs).distinct().count() != 3) {
            throw row.refusal("The axis_fix is " + Cells.quote(text) + ". Name each axis once, like (-x, -y, z).");
        }
        return new AxisFix(axes[0], axes[1], axes[2]);
    }
}
