package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.time.Micros;

/** A simulated file for each reader, in which any one time stamp can be moved. */
enum SimulatedFile {
    CWA(120),
    GT3X(30),
    GENEACTIV_BIN(300),
    GENEACTIV_CSV(1),
    ACTILIFE(1),
    OMGUI(1),
    SHIMMER(1),
    ACTIVPAL(1),
    ACTIVPAL_INDEXED(1),
    PHYPHOX(1),
    SENSOR_LOG(1),
    SENSOR_LOGGER(1),
    SENSOR_LOGGER_ZIP(1),
    DATED_TABLE(1),
    UNIX_TABLE(1),
    HEADLESS_TABLE(1),
    TIME_OF_DAY_TABLE(1),
    WHOLE_SECONDS_TABLE(25),
    SAMPLE_NUMBER_TABLE(1),
    HEART_RATE_TABLE(1),
    QSTARZ(1),
    GPX(1),
    NMEA(1),
    /** These have one start and no stamps. */
    E4(0),
    UNISENS(0),
    GT3X_OLD(0);

    /** Just before midnight, so that the rows cross it. */
    static final LocalDateTime START = LocalDateTime.of(2024, 6, 14, 23, 59, 56);

    static final ReadHints HINTS = new ReadHints(START.atOffset(ZoneOffset.UTC), 25.0, null);

    private static final int ROWS = 200;
    private static final String ACTILIFE_HEADER = """
            --- Data File Created By ActiGraph GT3X+ date format M/d/yyyy at 25 Hz ---
            Serial Number: MOS0
            Start Time 23:59:56
            Start Date 6/14/2024
            Epoch Period (hh:mm:ss) 00:00:00
            Download Time 11:00:00
            Download Date 6/15/2024
            Memory: 0
            Battery: 4.1
            -----
            Timestamp,Accelerometer X,Accelerometer Y,Accelerometer Z
            """;

    /** The samples that one stamp times. */
    final int blockSamples;

    SimulatedFile(int blockSamples) {
        this.blockSamples = blockSamples;
    }

    /**
     * What goes wrong in the file.
     *
     * @param place from 0 for the first stamp up to 1 for the last
     * @param garbled whether the stamp is made unreadable, and not only moved
     * @param scale of the acceleration in a table
     */
    record Fault(double place, long shiftUs, boolean garbled, double scale) {
        static final Fault NONE = new Fault(0, 0, false, 1);

        int index(int stamps) {
            return (int) Math.round(place * (stamps - 1));
        }
    }

    boolean isTableOfAcceleration() {
        return !Set.of(CWA, GT3X, GENEACTIV_BIN, GT3X_OLD, HEART_RATE_TABLE, QSTARZ, GPX, NMEA)
                .contains(this);
    }

    /** Returns how many samples the file holds. */
    long write(Path file, Fault fault) throws IOException {
        switch (this) {
            case CWA -> {
                return writeCwa(file, fault);
            }
            case GT3X -> {
                return writeGt3x(file, fault);
            }
            case GENEACTIV_BIN -> {
                long samples = SimulatedDownloads.writeGeneActiv(file, START, Duration.ofMinutes(2), 7);
                LocalDateTime time = START.plusSeconds(3L * fault.index(40));
                String pattern = "uuuu-MM-dd HH:mm:ss:SSS";
                String wrong = fault.garbled() ? "??" : text(pattern, Micros.ofWallClock(time) + fault.shiftUs());
                Files.writeString(file, Files.readString(file).replace(text(pattern, Micros.ofWallClock(time)), wrong));
                return samples;
            }
            case GT3X_OLD -> {
                byte[] samples = new byte[ROWS * 9 / 2];
                Arrays.fill(samples, 0, 450, (byte) 9);
                Zips.write(
                        file,
                        Map.of(
                                "activity.bin",
                                samples,
                                "info.txt",
                                "Serial Number: NEO0\nSample Rate: 30\nStart Date: 638474435900000000\n"
                                        .getBytes(UTF_8)));
            }
            case UNISENS -> {
                ByteBuffer samples = ByteBuffer.allocate(6 * ROWS).order(ByteOrder.LITTLE_ENDIAN);
                IntStream.range(0, 3 * ROWS).forEach(i -> samples.putShort((short) Math.round(2048 * g(i / 3, i % 3))));
                String xml =
                        "<unisens timestampStart='2024-06-14T23:59:56.000'><signalEntry id='acc.bin' contentClass='acc' dataType='int16' unit='g' sampleRate='25' lsbValue='"
                                + fault.scale() / 2048
                                + "'><binFileFormat endianess='LITTLE'/><channel name='x'/><channel name='y'/><channel name='z'/></signalEntry></unisens>";
                Zips.write(file, Map.of("P1/unisens.xml", xml.getBytes(UTF_8), "P1/acc.bin", samples.array()));
            }
            case SENSOR_LOGGER_ZIP ->
                Zips.ofText(
                        file,
                        Map.of(
                                "Accelerometer.csv",
                                        SENSOR_LOGGER.rows(new Fault(
                                                fault.place(), fault.shiftUs(), fault.garbled(), fault.scale() / 4)),
                                "Gravity.csv", SENSOR_LOGGER.rows(new Fault(0, 0, false, fault.scale() * 3 / 4))));
            default -> Files.writeString(file, rows(fault));
        }
        return ROWS;
    }

    /** A device that sways a little about one posture. */
    static double g(int row, int axis) {
        return new double[] {0.2, -0.5, 0.84}[axis] + 0.04 * Math.sin(0.7 * row + 2 * axis);
    }

    private String rows(Fault fault) {
        boolean slow = Set.of(HEART_RATE_TABLE, QSTARZ, GPX, NMEA).contains(this);
        StringBuilder text = new StringBuilder(header());
        for (int i = 0; i < ROWS; i++) {
            boolean spoilt = i == fault.index(ROWS);
            long timeUs =
                    Micros.ofWallClock(START) + i * (slow ? Micros.SECOND : 40_000L) + (spoilt ? fault.shiftUs() : 0);
            String stamp = spoilt && fault.garbled() ? "1?" : stamp(timeUs);
            text.append(row(stamp, timeUs, i, fault.scale())).append('\n');
        }
        return text + (this == GPX ? "</trkseg></trk></gpx>" : "");
    }

    private String header() {
        return switch (this) {
            case GENEACTIV_CSV -> "Device Type,GENEActiv\nMeasurement Frequency,25 Hz\n";
            case ACTILIFE -> ACTILIFE_HEADER;
            case SHIMMER ->
                "S_Timestamp_Unix_CAL,S_Accel_WR_X_CAL,S_Accel_WR_Y_CAL,S_Accel_WR_Z_CAL\nms,m/(s^2),m/(s^2),m/(s^2)\n";
            case ACTIVPAL_INDEXED -> "Time,Uncompressed sample index,X,Y,Z\n";
            case PHYPHOX -> "Time (s),X (m/s^2),Y (m/s^2),Z (m/s^2)\n";
            case SENSOR_LOG ->
                "loggingTime(txt),accelerometerTimestamp_sinceReboot(s),accelerometerAccelerationX(G),accelerometerAccelerationY(G),accelerometerAccelerationZ(G)\n";
            case SENSOR_LOGGER -> "time,seconds_elapsed,x,y,z\n";
            case DATED_TABLE -> "time,x (g),y (g),z (g)\n";
            case UNIX_TABLE, TIME_OF_DAY_TABLE, WHOLE_SECONDS_TABLE, SAMPLE_NUMBER_TABLE -> "time,x,y,z\n";
            case HEART_RATE_TABLE -> "time,hr\n";
            case QSTARZ -> "INDEX,RCR,UTC DATE,UTC TIME,VALID,LATITUDE,N/S,LONGITUDE,E/W\n";
            case GPX -> "<gpx version='1.1'><trk><trkseg>";
            case E4 -> "1718409596,1718409596,1718409596\n25,25,25\n";
            default -> "";
        };
    }

    private String stamp(long us) {
        long elapsedUs = us - Micros.ofWallClock(START);
        return switch (this) {
            case GENEACTIV_CSV -> text("uuuu-MM-dd HH:mm:ss:SSS", us);
            case ACTILIFE -> text("M/d/uuuu HH:mm:ss.SSS", us);
            case SHIMMER, UNIX_TABLE -> Long.toString(us / 1000);
            case ACTIVPAL, ACTIVPAL_INDEXED -> String.format(Locale.ROOT, "%.10f", 25_569 + (double) us / Micros.DAY);
            case PHYPHOX, HEADLESS_TABLE -> Double.toString(elapsedUs / 1e6);
            case SENSOR_LOGGER -> us + "000";
            case TIME_OF_DAY_TABLE -> text("HH:mm:ss.SSS", us);
            case WHOLE_SECONDS_TABLE -> text("uuuu-MM-dd HH:mm:ss", us);
            case SAMPLE_NUMBER_TABLE -> Long.toString(elapsedUs / 40_000);
            case QSTARZ -> text("uuuu/MM/dd,HH:mm:ss", us);
            case NMEA -> text("HHmmss.SSS", us);
            default -> text("uuuu-MM-dd HH:mm:ss.SSS", us);
        };
    }

    private String row(String stamp, long timeUs, int i, double scale) {
        return switch (this) {
            case GENEACTIV_CSV -> stamp + xyz(i, g -> g * scale) + ",0,0,21";
            case OMGUI -> stamp + xyz(i, g -> Math.rint(256 * g) / 256 * scale);
            case SHIMMER, PHYPHOX -> stamp + xyz(i, g -> g * scale * 9.80665);
            case ACTIVPAL -> stamp + xyz(i, g -> Math.rint(127 + 64 * g * scale));
            case ACTIVPAL_INDEXED -> stamp + "," + i + xyz(i, g -> Math.rint(513.5 + 1019 / 8.0 * g * scale));
            case SENSOR_LOG -> stamp + "," + (900 + i * 0.04) + xyz(i, g -> g * scale);
            case SENSOR_LOGGER -> stamp + "," + i * 0.04 + xyz(i, g -> g * scale * 9.80665);
            case E4 -> xyz(i, g -> g * 64 * scale).substring(1);
            case HEART_RATE_TABLE -> stamp + "," + (60 + i % 20);
            case QSTARZ ->
                i + ",T," + (stamp.contains(",") ? stamp : "2024/06/14," + stamp) + ",SPS," + (50 + i / 1e3) + ",S,8,W";
            case GPX -> "<trkpt lat='" + (50 + i / 1e3) + "' lon='8'><time>" + stamp + "Z</time></trkpt>";
            case NMEA ->
                i % 5 == 2
                        ? "$GPRMC," + stamp + ",A," + (5000 + i / 10.0) + ",N,00800.0,E,0,0," + text("ddMMuu", timeUs)
                                + ",,,A"
                        : "$GPGGA," + stamp + "," + (5000 + i / 10.0) + ",N,00800.0,E,1,08";
            default -> stamp + xyz(i, g -> g * scale);
        };
    }

    private static String xyz(int row, DoubleUnaryOperator written) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> "," + written.applyAsDouble(g(row, axis)))
                .collect(Collectors.joining());
    }

    private static String text(String pattern, long us) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ROOT).format(Micros.toWallClock(us));
    }

    private static long writeCwa(Path file, Fault fault) throws IOException {
        long samples = SimulatedDownloads.writeCwa(file, START, Duration.ofMinutes(2), 7);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int at = 1024 + 512 * fault.index((int) samples / 120);
        int old = bytes.getInt(at + 14);
        LocalDateTime time = LocalDateTime.of(
                        2000 + (old >>> 26), old >> 22 & 15, old >> 17 & 31, old >> 12 & 31, old >> 6 & 63, old & 63)
                .plusSeconds(fault.shiftUs() / Micros.SECOND);
        int packed = fault.garbled()
                ? -1
                : (time.getYear() - 2000) << 26
                        | time.getMonthValue() << 22
                        | time.getDayOfMonth() << 17
                        | time.getHour() << 12
                        | time.getMinute() << 6
                        | time.getSecond();
        bytes.putInt(at + 14, packed);
        bytes.putShort(at + 510, (short) (bytes.getShort(at + 510) + old + (old >>> 16) - packed - (packed >>> 16)));
        Files.write(file, bytes.array());
        return samples;
    }

    private static long writeGt3x(Path file, Fault fault) throws IOException {
        int seconds = 300;
        long start = START.toEpochSecond(ZoneOffset.UTC);
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        // With idle sleep enabled, so that a wrong stamp could be taken for the end of one.
        log.write(SimulatedDownloads.gt3xRecord(21, start, new byte[] {1, 0, 2, 0, 4, 0, 0, 0}));
        for (int second = 0; second < seconds; second++) {
            ByteBuffer samples = ByteBuffer.allocate(6 * 30).order(ByteOrder.LITTLE_ENDIAN);
            for (int i = 0; i < 90; i++) {
                samples.putShort((short) Math.round(256 * g(30 * second + i / 3, i % 3)));
            }
            boolean spoilt = second == fault.index(seconds);
            byte[] record = SimulatedDownloads.gt3xRecord(
                    26, start + second + (spoilt ? fault.shiftUs() / Micros.SECOND : 0), samples.array());
            record[5] ^= (byte) (spoilt && fault.garbled() ? 0x40 : 0);
            log.write(record);
        }
        Zips.write(
                file,
                Map.of(
                        "log.bin",
                        log.toByteArray(),
                        "info.txt",
                        "Serial Number: TAS0\nSample Rate: 30".getBytes(UTF_8)));
        return 30L * seconds;
    }
}
