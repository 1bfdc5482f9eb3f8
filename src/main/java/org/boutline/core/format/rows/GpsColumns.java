package org.boutline.core.format.rows;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;

/** Reads a position from a row of any table, with the columns that qualify it: hemispheres, the kind of fix, satellites. */
public record GpsColumns(
        List<Integer> chosen, int north, int east, int mode, int quality, int counts, int satellites, double speedInMps)
        implements TableSamples.RowValues {
    private static final Pattern LETTERED = Pattern.compile("(?i)([NSEW]?) ?([-+]?[\\d.,]+) ?°? ?([NSEW]?)");
    private static final Pattern SATELLITE_COUNTS = Pattern.compile("(\\d+)(?:[.,]0+)?(?:\\s*[(/]\\s*(\\d+)\\)?)?");

    /** The last number of each satellite's entry is its signal-to-noise ratio. */
    private static final Pattern SNR = Pattern.compile("-\\s*(\\d{1,3})\\s*(?:[;)]|$)");

    /** With these a receiver repeats or extrapolates its last place. */
    private static final Pattern NO_FIX = Pattern.compile(
            "no(?:fix|ne)?|(?:estimated|unknown|manual|simulat|deadreckon|invalid|notvalid|fixnotvalid).*|dr|v|void|false|0");

    /** NMEA's codes for no fix, dead reckoning, manual input and simulation. */
    private static final Set<Double> NO_FIX_QUALITIES = Set.of(0.0, 6.0, 7.0, 8.0);

    /**
     * Finds the columns that go with these.
     *
     * @param chosen one for each of the first channels of {@link SignalKind#GPS}
     * @param speedUnit counts where neither the header nor the cell states one
     */
    public static GpsColumns of(TableLayout layout, List<Integer> chosen, String speedUnit) {
        Row header = layout.header();
        int speed = chosen.size() > GpsPoints.SPEED ? chosen.get(GpsPoints.SPEED) : ColumnMapping.NONE;
        return new GpsColumns(
                chosen,
                hemisphere(
                        layout,
                        chosen.get(GpsPoints.LATITUDE),
                        "(?i)n|s|north|south",
                        "ns",
                        "northsouth",
                        "latdir",
                        "latns",
                        "latituderef",
                        "lathemisphere"),
                hemisphere(
                        layout,
                        chosen.get(GpsPoints.LONGITUDE),
                        "(?i)e|w|east|west",
                        "ew",
                        "eastwest",
                        "londir",
                        "lonew",
                        "longituderef",
                        "lonhemisphere"),
                header.indexOf("valid", "fix", "fixtype", "fixmode", "fixquality", "gpsfix"),
                header.indexOf("fixquality", "gpsquality", "gpsqual"),
                chosen.size() > GpsPoints.USED && chosen.get(GpsPoints.USED) >= 0
                        ? chosen.get(GpsPoints.USED)
                        : header.indexOf("nsatusedview", "nsat", "nsatused"),
                header.indexOf("satinfosidsnr", "satinfo", "satinfosideleazisnr"),
                inMps(layout.unit(speed))
                        .or(() -> inMps(header.cell(speed).replaceFirst("(?i)^(speed|velocity)", "")))
                        .or(() -> inMps(speedUnit))
                        .orElse(1.0));
    }

    @Override
    public int read(Row row, float[] point) {
        for (int c = GpsPoints.USED; c < point.length; c++) {
            point[c] = (float) Numbers.parse(cell(row, c));
        }
        point[GpsPoints.LATITUDE] = degrees(cell(row, GpsPoints.LATITUDE), row.cell(north));
        point[GpsPoints.LONGITUDE] = degrees(cell(row, GpsPoints.LONGITUDE), row.cell(east));
        for (int c = GpsPoints.LATITUDE; c <= GpsPoints.LONGITUDE; c++) {
            if (Float.isNaN(point[c]) && !Cells.isMissing(cell(row, c))) {
                return chosen.get(c);
            }
        }
        point[GpsPoints.SPEED] = speedMps(cell(row, GpsPoints.SPEED));
        Matcher used = SATELLITE_COUNTS.matcher(row.cell(counts));
        if (used.matches()) {
            point[GpsPoints.USED] = (float) Numbers.parse(used.group(1));
            if (used.group(2) != null) {
                point[GpsPoints.IN_VIEW] = (float) Numbers.parse(used.group(2));
            }
        }
        if (satellites >= 0) {
            point[GpsPoints.SNR_SUM] = SNR.matcher(row.cell(satellites))
                    .results()
                    .mapToInt(snr -> Integer.parseInt(snr.group(1)))
                    .sum();
        }
        if ((mode >= 0 && NO_FIX.matcher(Cells.key(row.cell(mode))).matches())
                || NO_FIX_QUALITIES.contains(Numbers.parse(row.cell(quality)))) {
            GpsPoints.loseFix(point);
        }
        GpsPoints.clean(point);
        return TableSamples.READ;
    }

    private String cell(Row row, int channel) {
        return channel < chosen.size() ? row.cell(chosen.get(channel)) : "";
    }

    private float speedMps(String cell) {
        double plain = Numbers.parse(cell);
        if (!Double.isNaN(plain) || cell.isEmpty()) {
            return (float) (plain * speedInMps);
        }
        return (float) (Numbers.parseIgnoringUnit(cell)
                * inMps(cell.replaceFirst("^[-+\\d.,]+", "")).orElse(Double.NaN));
    }

    /** By its name, or else by the letters in the column after the coordinate. */
    private static int hemisphere(TableLayout layout, int coordinate, String letters, String... names) {
        int named = layout.header().indexOf(names);
        return named < 0 && layout.mostRows(row -> row.cell(coordinate + 1).matches(letters)) ? coordinate + 1 : named;
    }

    /** A coordinate may be both negative and marked south or west, so the letter decides. */
    private static float degrees(String text, String hemisphere) {
        float value = (float) Numbers.parse(text);
        String letter = Cells.isMissing(hemisphere) ? "" : hemisphere;
        if (Float.isNaN(value)) {
            Matcher lettered = LETTERED.matcher(text);
            if (lettered.matches()) {
                value = (float) Numbers.parse(lettered.group(2));
                letter = lettered.group(1) + lettered.group(3) + letter;
            }
        }
        return switch (letter.isEmpty() ? ' ' : Character.toUpperCase(letter.charAt(0))) {
            case 'S', 'W' -> -Math.abs(value);
            case 'N', 'E' -> Math.abs(value);
            default -> value;
        };
    }

    private static Optional<Double> inMps(String unit) {
        return switch (Cells.key(unit)) {
            case "kmh", "kph", "kmph" -> Optional.of(1 / 3.6);
            case "mph" -> Optional.of(0.44704);
            case "kn", "kt", "kts", "knots" -> Optional.of(GpsPoints.KNOT_IN_MPS);
            case "ms", "mps" -> Optional.of(1.0);
            default -> Optional.empty();
        };
    }
}
