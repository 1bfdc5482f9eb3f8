package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.boutline.core.time.Micros;

/** Writes simulated device downloads of any length at a nominal 100 Hz. The same seed gives the same samples. */
public final class SimulatedDownloads {
    public static final int RATE_HZ = 100;

    /** What the simulated Axivity really samples at. */
    public static final double CWA_RATE_HZ = 99.3;

    private static final int CWA_BLOCK_SAMPLES = 120;
    private static final int CWA_RATE_CODE = 0x4A;
    private static final int PAGE_SAMPLES = 300;

    private SimulatedDownloads() {}

    /**
     * An Axivity AX3 file; a week is about 256 MB.
     *
     * @return the number of samples
     */
    public static long writeCwa(Path file, LocalDateTime start, Duration length, long seed) throws IOException {
        SimulatedWearer wearer = new SimulatedWearer(seed, RATE_HZ);
        int blocks = (int) (length.toSeconds() * CWA_RATE_HZ / CWA_BLOCK_SAMPLES);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            out.write(buffer(1024)
                    .put("MD".getBytes(US_ASCII))
                    .putShort((short) 1020)
                    .putShort(5, (short) (10_000 + Math.floorMod(seed, 10_000)))
                    .put(36, (byte) CWA_RATE_CODE)
                    .array());
            for (int block = 0; block < blocks; block++) {
                long firstUs =
                        Micros.ofWallClock(start) + Micros.ofSeconds((double) block * CWA_BLOCK_SAMPLES / CWA_RATE_HZ);
                out.write(cwaBlock(block, firstUs, wearer));
            }
        }
        return (long) blocks * CWA_BLOCK_SAMPLES;
    }

    /**
     * An ActiGraph file, with 12-bit or 16-bit samples.
     *
     * @return the number of samples
     */
    public static long writeGt3x(
            Path file, LocalDateTime start, Duration length, long seed, boolean twelveBit, boolean deflated)
            throws IOException {
        SimulatedWearer wearer = new SimulatedWearer(seed, RATE_HZ);
        long startSecond = Micros.ofWallClock(start) / Micros.SECOND;
        try (var zip = new ZipArchiveOutputStream(file)) {
            zip.setMethod(deflated ? ZipEntry.DEFLATED : ZipEntry.STORED);
            zip.setLevel(1);
            zip.putArchiveEntry(new ZipArchiveEntry("log.bin"));
            // Parameter 55 is the scale, here 256 counts per g.
            zip.write(gt3xRecord(
                    21,
                    startSecond,
                    buffer(8).putInt(55 << 16).putInt(0x09400000).array()));
            for (long second = 0; second < length.toSeconds(); second++) {
                zip.write(gt3xRecord(
                        twelveBit ? 0 : 26, startSecond + second, twelveBit ? packed(wearer) : shorts(wearer)));
            }
            zip.closeArchiveEntry();
            zip.putArchiveEntry(new ZipArchiveEntry("info.txt"));
            zip.write(
                    "Serial Number: TAS0SIMULATED\r\nSample Rate: 100\r\nTimeZone: 01:00:00\r\nSubject Name: Ada Example\r\n"
                            .getBytes(US_ASCII));
            zip.closeArchiveEntry();
        }
        return length.toSeconds() * RATE_HZ;
    }

    /**
     * A GENEActiv file; a week is about 760 MB.
     *
     * @return the number of samples
     */
    public static long writeGeneActiv(Path file, LocalDateTime start, Duration length, long seed) throws IOException {
        SimulatedWearer wearer = new SimulatedWearer(seed, RATE_HZ);
        long pages = length.toSeconds() * RATE_HZ / PAGE_SAMPLES;
        DateTimeFormatter time = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss:SSS", Locale.ROOT);
        HexFormat hex = HexFormat.of().withUpperCase();
        try (Writer out = Files.newBufferedWriter(file, US_ASCII)) {
            out.write("Device Identity\r\nDevice Unique Serial Code:000123\r\nMeasurement Frequency:100 Hz\r\n");
            for (String axis : List.of("x", "y", "z")) {
                out.write(axis + " gain:25600\r\n" + axis + " offset:0\r\n");
            }
            out.write("Number of Pages:" + pages + "\r\n");
            for (long page = 0; page < pages; page++) {
                out.write("Recorded Data\r\nDevice Unique Serial Code:000123\r\nSequence Number:" + page
                        + "\r\nPage Time:"
                        + time.format(start.plusSeconds(page * PAGE_SAMPLES / RATE_HZ))
                        + "\r\nUnassigned:\r\nTemperature:21.5\r\nBattery voltage:4.1\r\nDevice Status:Recording\r\n"
                        + "Measurement Frequency:100.0\r\n");
                StringBuilder digits = new StringBuilder();
                for (int i = 0; i < PAGE_SAMPLES; i++) {
                    int[] xyz = wearer.next();
                    digits.append(hex.toHexDigits(twelveBits(xyz[0], xyz[1], xyz[2]) << 12, 12));
                }
                out.append(digits).write("\r\n");
            }
        }
        return pages * PAGE_SAMPLES;
    }

    /** One record of a .gt3x file's log.bin. */
    static byte[] gt3xRecord(int type, long second, byte[] payload) {
        byte[] record = buffer(9 + payload.length)
                .put((byte) 0x1E)
                .put((byte) type)
                .putInt((int) second)
                .putShort((short) payload.length)
                .put(payload)
                .array();
        int checksum = 0xFF;
        for (byte each : record) {
            checksum ^= each;
        }
        record[record.length - 1] = (byte) checksum;
        return record;
    }

    private static byte[] cwaBlock(int sequence, long firstUs, SimulatedWearer wearer) {
        LocalDateTime time = Micros.toWallClock(firstUs);
        int fraction = (int) (time.getNano() * 32_768L / 1_000_000_000);
        ByteBuffer block = ByteBuffer.allocate(512).order(ByteOrder.LITTLE_ENDIAN);
        block.put("AX".getBytes(US_ASCII)).putShort((short) 508).putShort((short) (0x8000 | fraction));
        block.putInt(10, sequence);
        block.putInt(
                14,
                (time.getYear() - 2000) << 26
                        | time.getMonthValue() << 22
                        | time.getDayOfMonth() << 17
                        | time.getHour() << 12
                        | time.getMinute() << 6
                        | time.getSecond());
        block.put(24, (byte) CWA_RATE_CODE).put(25, (byte) 0x30);
        block.putShort(26, (short) -(fraction * RATE_HZ / 32_768)).putShort(28, (short) CWA_BLOCK_SAMPLES);
        for (int i = 0; i < CWA_BLOCK_SAMPLES; i++) {
            int[] xyz = wearer.next();
            block.putInt(30 + 4 * i, tenBits(xyz[0]) | tenBits(xyz[1]) << 10 | tenBits(xyz[2]) << 20);
        }
        int sum = 0;
        for (int at = 0; at < 510; at += 2) {
            sum += block.getShort(at);
        }
        return block.putShort(510, (short) -sum).array();
    }

    private static byte[] shorts(SimulatedWearer wearer) {
        ByteBuffer second = ByteBuffer.allocate(6 * RATE_HZ).order(ByteOrder.LITTLE_ENDIAN);
        while (second.hasRemaining()) {
            for (int count : wearer.next()) {
                second.putShort((short) count);
            }
        }
        return second.array();
    }

    private static byte[] packed(SimulatedWearer wearer) {
        ByteBuffer second = ByteBuffer.allocate(9 * RATE_HZ / 2);
        while (second.hasRemaining()) {
            int[] xyz = wearer.next();
            long first = twelveBits(xyz[1], xyz[0], xyz[2]);
            xyz = wearer.next();
            long next = twelveBits(xyz[1], xyz[0], xyz[2]);
            second.putLong(first << 28 | next >> 8).put((byte) next);
        }
        return second.array();
    }

    private static int tenBits(int count) {
        return Math.clamp(count, -512, 511) & 0x3FF;
    }

    private static long twelveBits(int first, int second, int third) {
        return (first & 0xFFFL) << 24 | (second & 0xFFFL) << 12 | (third & 0xFFFL);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
