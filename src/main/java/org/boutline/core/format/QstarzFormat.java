package org.boutline.core.format;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.signal.SignalKind;

/** The CSV of Qstarz and other MTK loggers, whose columns depend on the logger's settings. */
final class QstarzFormat implements SignalFormat {
    private static final Pattern SATELLITE_COUNTS = Pattern.compile("(\\d+)\\D+(\\d+)");

    /** The last number of each satellite's entry is its signal-to-noise ratio. */
    private static final Pattern SNR = Pattern.compile("-\\s*(\\d{1,3})\\s*(?:[;)]|$)");

    private record Columns(
            int latitude, int north, int longitude, int east, int speed, int valid, int counts, int satellites) {}

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        return file.findRow(row -> row.indexOf("latitude") >= 0
                        && row.indexOf("longitude") >= 0
                        && row.indexOf("ns") >= 0
                        && row.indexOf("utctime", "time", "localtime") >= 0
                        && row.indexOf("utcdate", "date", "localdate") >= 0)
                .map(header -> Decoder.of("qstarz-csv", SignalKind.GPS, out -> read(file, header, out)))
                .orElse(List.of());
    }

    private static void read(Probe file, Row header, SignalOutput out) {
        int date = header.indexOf("utcdate", "date", "localdate");
        int time = header.indexOf("utctime", "time", "localtime");
        if (header.indexOf("utctime") >= 0) {
            out.facts().utcOffsetSeconds = 0;
        } else if (header.indexOf("time") >= 0) {
            out.warn(
                    "The file does not say whether its times are local or UTC. If they are UTC, set the device's zone so.");
        }
        TableLayout layout = TableLayout.below(header, file.rows());
        DateOrder order = DateOrder.mattersFor(layout.firstValue(date))
                ? DateOrder.scan(file.source(), date)
                : DateOrder.DAY_FIRST;
        if (order == DateOrder.UNKNOWN) {
            out.warn("Its dates could be day first or month first, and were read day first, as Qstarz writes them.");
        }
        Columns columns = new Columns(
                header.indexOf("latitude"),
                header.indexOf("ns"),
                header.indexOf("longitude"),
                header.indexOf("ew"),
                header.indexOf("speed", "speedkmh", "speedmph"),
                header.indexOf("valid"),
                header.indexOf("nsatusedview", "nsat"),
                header.indexOf("satinfosidsnr", "satinfo", "satinfosideleazisnr"));
        new TableSamples(file.source(), layout, out)
                .read(
                        RowClock.written(
                                row -> row.cell(date) + " " + row.cell(time),
                                order.orElse(DateOrder.DAY_FIRST),
                                out.facts()),
                        (row, point) -> readPoint(row, columns, layout, point));
    }

    private static int readPoint(Row row, Columns columns, TableLayout layout, float[] point) {
        Arrays.fill(point, Float.NaN);
        point[GpsPoints.LATITUDE] = degrees(row.cell(columns.latitude()), row.cell(columns.north()));
        point[GpsPoints.LONGITUDE] = degrees(row.cell(columns.longitude()), row.cell(columns.east()));
        String speed = row.cell(columns.speed());
        boolean miles = speed.endsWith("mph") || layout.unit(columns.speed()).contains("mph");
        point[GpsPoints.SPEED] =
                (float) (Numbers.parseIgnoringUnit(speed) * PlainTableFormat.speedInMps(miles ? "mph" : "km/h"));
        Matcher counts = SATELLITE_COUNTS.matcher(row.cell(columns.counts()));
        if (counts.find()) {
            point[GpsPoints.USED] = (float) Numbers.parse(counts.group(1));
            point[GpsPoints.IN_VIEW] = (float) Numbers.parse(counts.group(2));
        }
        if (columns.satellites() >= 0) {
            point[GpsPoints.SNR_SUM] = SNR.matcher(row.cell(columns.satellites()))
                    .results()
                    .mapToInt(snr -> Integer.parseInt(snr.group(1)))
                    .sum();
        }
        // Such a row repeats the last known place.
        if (Cells.key(row.cell(columns.valid())).equals("nofix")) {
            GpsPoints.loseFix(point);
        }
        GpsPoints.clean(point);
        return TableSamples.READ;
    }

    /** A coordinate may be both negative and marked south or west, so the letter decides. */
    private static float degrees(String number, String hemisphere) {
        float value = (float) Numbers.parse(number);
        return switch (hemisphere.toUpperCase(Locale.ROOT)) {
            case "S", "W" -> -Math.abs(value);
            case "N", "E" -> Math.abs(value);
            default -> value;
        };
    }
}
