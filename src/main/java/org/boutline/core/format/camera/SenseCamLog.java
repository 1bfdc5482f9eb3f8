package org.boutline.core.format.camera;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.time.Micros;

/** The times of a SenseCam's or Vicon Revue's images, which only its SENSOR.CSV knows. */
final class SenseCamLog {
    private final Map<String, Long> timesUs = new HashMap<>();
    private long clockUs = Long.MIN_VALUE;

    private SenseCamLog() {}

    /** Device times by file name in lower case. Damaged lines are passed over, which leaves their images untimed. */
    static Map<String, Long> read(Source source) {
        SenseCamLog log = new SenseCamLog();
        try (Table table = Table.open(source)) {
            for (Row row = table.next(); row != null; row = table.next()) {
                log.take(row);
            }
        }
        return log.timesUs;
    }

    private void take(Row row) {
        try {
            if (row.cell(0).equals("RTC") && !row.cell(1).contains(":")) {
                LocalDate date = LocalDate.of(number(row, 1), number(row, 2), number(row, 3));
                clockUs = Micros.ofWallClock(date.atTime(number(row, 4), number(row, 5), number(row, 6)));
            } else if (row.cell(0).equals("CAM") && row.cell(1).contains(":")) {
                put(
                        row.cell(2),
                        new TimeReader(DateOrder.UNKNOWN).read(row.cell(1)).wallUs());
            } else if (clockUs != Long.MIN_VALUE && row.width() > 3) {
                long ofDayUs = LocalTime.of(number(row, 1), number(row, 2), number(row, 3))
                                .toSecondOfDay()
                        * Micros.SECOND;
                // Lines give only the time of day, so a step back of over an hour is midnight.
                clockUs = ofDayUs + Math.ceilDiv(clockUs - Micros.HOUR - ofDayUs, Micros.DAY) * Micros.DAY;
                if (row.cell(0).equals("CAM")) {
                    put(row.cell(4), clockUs);
                }
            }
        } catch (DateTimeException | NumberFormatException _) {
            // The camera writes until its battery dies, often in the middle of a line.
        }
    }

    private void put(String file, long timeUs) {
        timesUs.put(file.toLowerCase(Locale.ROOT), timeUs);
    }

    private static int number(Row row, int index) {
        return Integer.parseInt(row.cell(index));
    }
}
