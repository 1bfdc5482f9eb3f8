package org.boutline.server.recording;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.FileReading.Series;
import org.boutline.core.format.GyroscopeReading;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.Chunk;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.SampleDigest;
import org.boutline.core.time.Durations;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Watches a file being read again, and then says in a coordinator's words how that differs from a stored signal. */
final class Differences implements BiConsumer<Series, Chunk> {
    private final ChunkStore chunks;
    private final Map<Series, SampleDigest> digests = new HashMap<>();

    /** What is compared of a reading, besides its samples. */
    private record Facts(SignalInfo info, Optional<Quality> quality, GyroscopeReading gyroscope, DeviceClock clock) {
        static Facts of(ReadSignal signal) {
            return new Facts(signal.info(), signal.quality(), signal.gyroscope(), signal.clock());
        }

        static Facts of(FileReading.Part part, Facts before) {
            SignalInfo info = part.main().info();
            return new Facts(
                    info,
                    Optional.ofNullable(part.main().quality()),
                    part.gyroscope(),
                    Clocks.keepsOffset(before.info, info)
                            ? DeviceClock.of(before.clock.utcOffsetSeconds(), info.firstDeviceUs())
                            : part.main().clock());
        }

        Stream<SignalKind> kinds() {
            return Stream.concat(Stream.of(info), gyroscope.found().stream()).map(SignalInfo::kind);
        }

        int concerns() {
            return info.warnings().size()
                    + gyroscope.warnings().size()
                    + quality.map(found -> found.findings().size()).orElse(0);
        }
    }

    Differences(ChunkStore chunks) {
        this.chunks = chunks;
    }

    @Override
    public void accept(Series series, Chunk chunk) {
        digest(series).accept(chunk);
    }

    /** Sentences about a part that was watched; empty if it would serve in all ways as the stored signal does. */
    String between(ReadSignal stored, FileReading.Part part) {
        Facts before = Facts.of(stored);
        Facts now = Facts.of(part, before);
        List<String> found = new ArrayList<>(inTime(before, now));
        if (before.info.kind() != now.info.kind()) {
            found.add("It is " + now.info.kind().id() + ", not "
                    + before.info.kind().id() + ".");
        }
        if (before.info.samples() != now.info.samples()) {
            found.add(String.format(
                    Locale.ROOT, "It has %,d samples, not %,d.", now.info.samples(), before.info.samples()));
        }
        if (before.info.rateHz() != now.info.rateHz()) {
            found.add("Its rate is " + hertz(now) + ", not " + hertz(before) + ".");
        }
        if (before.gyroscope.found().isPresent() != now.gyroscope.found().isPresent()) {
            found.add(now.gyroscope.found().isPresent() ? "It has a gyroscope." : "It has no gyroscope.");
        }
        if (found.isEmpty() && !sameSamples(stored, now)) {
            found.add("The values or times of its samples differ.");
        }
        if (found.isEmpty()) {
            found.addAll(inChecks(before, now));
        }
        if (now.concerns() > before.concerns()) {
            found.add("It gets a warning that it did not have.");
        }
        return String.join(" ", found);
    }

    private SampleDigest digest(Series series) {
        return digests.computeIfAbsent(series, _ -> new SampleDigest());
    }

    private boolean sameSamples(ReadSignal stored, Facts now) {
        return now.kinds().allMatch(kind -> {
            SampleDigest before = new SampleDigest();
            chunks.source(stored.id, kind).read(0, Interval.ALWAYS, before);
            return before.finish()
                    .equals(digest(new Series(now.info.kind(), kind)).finish());
        });
    }

    private static List<String> inTime(Facts before, Facts now) {
        long startUs =
                now.clock.toStudyUs(now.info.firstDeviceUs()) - before.clock.toStudyUs(before.info.firstDeviceUs());
        long endUs = now.clock.toStudyUs(now.info.lastDeviceUs()) - before.clock.toStudyUs(before.info.lastDeviceUs());
        List<String> found = new ArrayList<>();
        if (startUs == endUs && Math.abs(startUs) >= Micros.MILLISECOND) {
            found.add("It lies " + shift(startUs) + ".");
            return found;
        }
        if (Math.abs(startUs) >= Micros.MILLISECOND) {
            found.add("It starts " + shift(startUs) + ".");
        }
        if (Math.abs(endUs) >= Micros.MILLISECOND) {
            found.add("It ends " + shift(endUs) + ".");
        }
        return found;
    }

    private static List<String> inChecks(Facts before, Facts now) {
        List<String> found = new ArrayList<>();
        if (before.clock.utcOffsetSeconds() != now.clock.utcOffsetSeconds()) {
            found.add("Its offset from UTC differs.");
        }
        if (!before.info.coverage().equals(now.info.coverage())
                || !before.info.filled().equals(now.info.filled())) {
            found.add("Its gaps or idle sleep differ.");
        }
        if (!before.quality.map(Quality::nonWear).equals(now.quality.map(Quality::nonWear))) {
            found.add("Its non-wear differs.");
        }
        if (!before.quality
                .map(quality -> quality.calibration().applied())
                .equals(now.quality.map(quality -> quality.calibration().applied()))) {
            found.add("Its calibration differs.");
        }
        return found;
    }

    private static String hertz(Facts facts) {
        return new BigDecimal(facts.info.rateHz(), new MathContext(6))
                        .stripTrailingZeros()
                        .toPlainString() + " Hz";
    }

    private static String shift(long us) {
        long length = Math.abs(us);
        return (length < Micros.SECOND
                        ? length / Micros.MILLISECOND + " ms"
                        : Durations.inWords(Micros.toSeconds(length)))
                + (us > 0 ? " later" : " earlier");
    }
}
