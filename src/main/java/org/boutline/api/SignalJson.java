package org.boutline.api;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.Envelope;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * A signal reduced for drawing. Null marks a gap.
 *
 * @param times the start of each bucket, or the time of each sample
 * @param singleSamples whether these are the samples themselves, so that minima and maxima are equal
 */
public record SignalJson(List<String> times, boolean singleSamples, Map<String, Channel> channels) {
    public record Channel(List<@Nullable Float> min, List<@Nullable Float> max) {}

    static SignalJson of(Envelope envelope, ZoneId zone) {
        Map<String, Channel> channels = new LinkedHashMap<>();
        for (int i = 0; i < envelope.channels().size(); i++) {
            channels.put(envelope.channels().get(i), new Channel(values(envelope.min()[i]), values(envelope.max()[i])));
        }
        return new SignalJson(
                Arrays.stream(envelope.timesUs())
                        .mapToObj(us -> DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(
                                Micros.toInstant(us).atZone(zone)))
                        .toList(),
                envelope.singleSamples(),
                channels);
    }

    static SignalKind kind(String id) {
        return SignalKind.parse(id)
                .orElseThrow(
                        () -> new BadInputException("The kind must be acceleration, gyroscope, gps or heart-rate."));
    }

    static Interval span(String from, String to, ZoneId zone) {
        long startUs = from.isBlank() ? Interval.ALWAYS.startUs() : time("from", from, zone);
        long endUs = to.isBlank() ? Interval.ALWAYS.endUs() : time("to", to, zone);
        if (endUs <= startUs) {
            throw new BadInputException("The time to must be after the time from.");
        }
        return new Interval(startUs, endUs);
    }

    private static long time(String name, String text, ZoneId zone) {
        // A plus that was not escaped arrives as a space.
        String iso = text.strip().replaceFirst("(?<=:\\d\\d(\\.\\d{1,9})?) (?=\\d\\d:?\\d\\d$)", "+");
        try {
            return Micros.of(
                    new TimeReader(DateOrder.UNKNOWN).read(iso).in(zone).toInstant());
        } catch (DateTimeException e) {
            throw new BadInputException("The time " + name + " " + e.getMessage());
        }
    }

    private static List<@Nullable Float> values(float[] numbers) {
        List<@Nullable Float> values = new ArrayList<>(numbers.length);
        for (float number : numbers) {
            values.add(Float.isFinite(number) ? number : null);
        }
        return values;
    }
}
