package org.boutline.core.method.window;

import org.boutline.core.method.setting.Setting;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/**
 * Windows numbered along the clock: window k is centred on {@code k * stepUs}. The grid depends on neither labels nor
 * recordings, so all placements and folds share it.
 */
public record Grid(long lengthUs, long stepUs) {
    public Grid {
        if (lengthUs <= 0 || stepUs <= 0) {
            throw new IllegalArgumentException("A window and its step must have a length");
        }
    }

    /** The one key for window length, so that a comparison can sweep it over several methods. */
    public static Setting windowSetting(double min, double max, double defaultSeconds) {
        return Setting.number(
                "windowSeconds",
                "Window (s)",
                "The length of signal behind each prediction. Longer windows are steadier but blur short activities.",
                min,
                max,
                defaultSeconds);
    }

    public static Setting overlapSetting(int defaultPercent) {
        return Setting.integer(
                "overlapPercent",
                "Overlap (%)",
                "How much of a window the next one shares. More overlap gives finer timing and takes longer.",
                0,
                90,
                defaultPercent);
    }

    public static Grid overlapping(double windowSeconds, int overlapPercent) {
        return new Grid(
                Micros.ofSeconds(windowSeconds), Micros.ofSeconds(windowSeconds * (100 - overlapPercent) / 100));
    }

    public long centreUs(long window) {
        return window * stepUs;
    }

    public Interval span(long window) {
        long startUs = centreUs(window) - lengthUs / 2;
        return new Interval(startUs, startUs + lengthUs);
    }

    public int samples(double rateHz) {
        return Math.max(1, (int) (Micros.toSeconds(lengthUs) * rateHz + 1e-6));
    }

    /** The windows that lie wholly within the span. */
    public Range inside(Interval span) {
        return new Range(
                Math.ceilDiv(span.startUs() + lengthUs / 2, stepUs),
                Math.floorDiv(span.endUs() + lengthUs / 2 - lengthUs, stepUs) + 1);
    }

    public Range centredIn(Interval span) {
        return new Range(Math.ceilDiv(span.startUs(), stepUs), Math.ceilDiv(span.endUs(), stepUs));
    }

    /** The windows from {@code first} up to, but not including, {@code end}. */
    public record Range(long first, long end) {
        public Range {
            end = Math.max(first, end);
        }

        public int count() {
            return Math.toIntExact(end - first);
        }

        public Range intersect(Range other) {
            return new Range(Math.max(first, other.first), Math.min(end, other.end));
        }
    }
}
