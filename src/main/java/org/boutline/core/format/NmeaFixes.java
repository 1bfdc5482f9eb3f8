package org.boutline.core.format;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.time.Micros;

/** Gathers the sentences of each instant into one point. Only some carry a date, and satellite lists carry no time. */
final class NmeaFixes {
    private static final long NO_TIME = Long.MIN_VALUE;

    private final SignalOutput out;
    private final Map<String, Integer> inViewByTalker = new HashMap<>();
    private float[] point = GpsPoints.unknown();
    private long ofDayUs = NO_TIME;

    /** The latest instant whose date was stated. */
    private long datedUs = NO_TIME;

    NmeaFixes(SignalOutput out) {
        this.out = out;
    }

    /** @param fields the first is the talker and the sentence's type, such as GPRMC */
    void take(Row fields) {
        String type = fields.cell(0).length() == 5 ? fields.cell(0).substring(2) : "";
        if (type.equals("GSV")) {
            takeSatellites(fields);
        } else if (type.equals("GGA") && !fields.cell(1).isEmpty()) {
            moveTo(timeOfDayUs(fields.cell(1)));
            takePosition(fields, 2, !fields.cell(6).equals("0"));
            point[GpsPoints.USED] = (float) Numbers.parse(fields.cell(7));
        } else if (type.equals("RMC") && !fields.cell(9).isEmpty()) {
            String date = fields.cell(9);
            int year = Integer.parseInt(date, 4, 6, 10);
            LocalDate day = LocalDate.of(
                    year + (year < 80 ? 2000 : 1900),
                    Integer.parseInt(date, 2, 4, 10),
                    Integer.parseInt(date, 0, 2, 10));
            moveTo(timeOfDayUs(fields.cell(1)));
            point[GpsPoints.SPEED] = (float) (Numbers.parse(fields.cell(7)) * GpsPoints.KNOT_IN_MPS);
            takePosition(fields, 3, fields.cell(2).equals("A"));
            // Before its first fix a receiver may report any date at all.
            if (fields.cell(2).equals("A") || datedUs != NO_TIME) {
                datedUs = day.toEpochDay() * Micros.DAY + ofDayUs;
            }
        } else if (type.equals("ZDA") && datedUs == NO_TIME && !fields.cell(4).isEmpty()) {
            LocalDate day = LocalDate.of(
                    Integer.parseInt(fields.cell(4), 0, 4, 10),
                    Integer.parseInt(fields.cell(3)),
                    Integer.parseInt(fields.cell(2)));
            datedUs = day.toEpochDay() * Micros.DAY + timeOfDayUs(fields.cell(1));
        }
    }

    /** @return whether any date was found */
    boolean finish() {
        moveTo(NO_TIME);
        return datedUs != NO_TIME;
    }

    private void moveTo(long nextOfDayUs) {
        if (nextOfDayUs == ofDayUs) {
            return;
        }
        if (ofDayUs != NO_TIME && datedUs != NO_TIME) {
            datedUs = ofDayUs + Math.floorDiv(datedUs - ofDayUs + Micros.DAY / 2, Micros.DAY) * Micros.DAY;
            GpsPoints.clean(point);
            out.add(datedUs, point);
        }
        point = GpsPoints.unknown();
        inViewByTalker.clear();
        ofDayUs = nextOfDayUs;
    }

    private void takePosition(Row fields, int first, boolean fixed) {
        point[GpsPoints.LATITUDE] = degrees(fields.cell(first), fields.cell(first + 1));
        point[GpsPoints.LONGITUDE] = degrees(fields.cell(first + 2), fields.cell(first + 3));
        if (!fixed) {
            GpsPoints.loseFix(point);
        }
    }

    private void takeSatellites(Row fields) {
        inViewByTalker.put(fields.cell(0), Integer.parseInt(fields.cell(3)));
        point[GpsPoints.IN_VIEW] =
                inViewByTalker.values().stream().mapToInt(Integer::intValue).sum();
        float sum = Float.isNaN(point[GpsPoints.SNR_SUM]) ? 0 : point[GpsPoints.SNR_SUM];
        for (int i = 7; i < fields.width(); i += 4) {
            sum += fields.cell(i).isEmpty() ? 0 : Integer.parseInt(fields.cell(i));
        }
        point[GpsPoints.SNR_SUM] = sum;
    }

    /** From degrees and minutes run together, as in 4231.8291. */
    private static float degrees(String text, String hemisphere) {
        double value = Numbers.parse(text);
        double degrees = Math.floor(value / 100) + value % 100 / 60;
        return (float) (hemisphere.equals("S") || hemisphere.equals("W") ? -degrees : degrees);
    }

    private static long timeOfDayUs(String text) {
        LocalTime time = LocalTime.of(Integer.parseInt(text, 0, 2, 10), Integer.parseInt(text, 2, 4, 10));
        double seconds = Numbers.parse(text.substring(4));
        if (!(seconds >= 0 && seconds < 61)) {
            throw new DateTimeException("Impossible seconds");
        }
        return time.toSecondOfDay() * Micros.SECOND + Micros.ofSeconds(seconds);
    }
}
