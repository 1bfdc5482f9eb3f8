package org.boutline.server.exchange;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.server.Json;

/** A signal as a plain table, which holds nothing but its samples and imports back. */
final class SampleFiles {
    private SampleFiles() {}

    static void write(FolderZip zip, String name, Signal signal, Disguise disguise) throws IOException {
        try (FolderZip.Table csv = zip.samples(name, signal.kind(), header(signal.kind()))) {
            signal.read(Interval.ALWAYS, batch -> {
                for (int i = 0; i < batch.count(); i++) {
                    List<Object> row = new ArrayList<>(List.of(disguise.time(batch.timesUs()[i])));
                    for (float[] channel : batch.channels()) {
                        row.add(channel[i]);
                    }
                    csv.row(row);
                }
            });
        }
    }

    /** For the column_mapping of recordings.csv. Only a receiver's further channels are not known by their names. */
    static String mapping(SignalKind kind) {
        return kind != SignalKind.GPS
                ? ""
                : Json.write(new ColumnMapping(
                        kind,
                        ColumnMapping.NONE,
                        0,
                        TimeFormat.AUTOMATIC,
                        IntStream.rangeClosed(1, kind.channels().size()).boxed().toList(),
                        null));
    }

    private static List<String> header(SignalKind kind) {
        return switch (kind) {
            case ACCELERATION -> List.of("time", "x (g)", "y (g)", "z (g)");
            case GYROSCOPE -> List.of("time", "gyro x (deg/s)", "gyro y (deg/s)", "gyro z (deg/s)");
            case HEART_RATE -> List.of("time", "heart rate");
            case GPS ->
                Stream.concat(Stream.of("time"), kind.channels().stream()).toList();
        };
    }
}
