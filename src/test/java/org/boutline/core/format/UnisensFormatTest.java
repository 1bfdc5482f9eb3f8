package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Map;
import org.boutline.core.signal.SignalKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** All files here are simulated. */
class UnisensFormatTest {
    private static final long START = Reading.us("2024-03-14T10:00");
    private static final ReadHints GYROSCOPE = ReadHints.NONE.withKind(SignalKind.GYROSCOPE);
    private static final String CSV = "<csvFileFormat/>";

    @TempDir
    private Path folder;

    private static String entry(String attributes, String format) {
        return "<signalEntry sampleRate='50' " + attributes + ">" + format
                + "<channel name='x'/><channel name='y'/><channel name='z'/></signalEntry>";
    }

    private static String index(String entries) {
        return "<unisens timestampStart='2024-03-14T10:00:00.000'>" + entries + "</unisens>";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2248;1548;2888 | unit='g' baseline='2048' lsbValue='0.001'",
                "200,-500,840 | unit='mg'",
                "0,2;-0,5;0,84 | unit='g'",
                "1.96133\t-4.903325\t8.237586 | unit='m/s^2'"
            })
    void aSignalAsTextIsScaledAndABadRowKeepsItsPlace(String row, String scale) throws IOException {
        Path zip = Zips.ofText(
                folder.resolve("zip"),
                Map.of(
                        "unisens.xml",
                        index(entry("id='acc.csv' contentClass='acc' " + scale, CSV)),
                        "acc.csv",
                        (row + "\n").repeat(50) + row.replaceFirst("\\d", "x") + "\n" + (row + "\n").repeat(49)));

        Reading reading = Reading.of(zip);

        assertThat(reading.timesUs()).hasSize(99).startsWith(START).endsWith(START + 99 * 20_000);
        assertThat(reading.values().getFirst()).containsExactly(new float[] {0.2f, -0.5f, 0.84f}, within(1e-4f));
        assertThat(reading.info().leftOut()).extracting(LeftOut::count).containsExactly(1L);
        assertThat(reading.info().questions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"dps, 1", "°/s, 1", "rad/s, 57.29578"})
    void aGyroscopeIsReadBesideTheAccelerationInDegrees(String unit, float degrees) throws IOException {
        ByteBuffer turning = ByteBuffer.allocate(6 * 200);
        turning.putShort((short) 10).putShort((short) -20).putShort((short) 30);
        String xml = index(entry("id='acc.csv' contentClass='acc' unit='g'", CSV)
                + entry(
                        "id='angularrate.bin' contentClass='angularRate' dataType='int16' lsbValue='0.1' unit='" + unit
                                + "'",
                        "<binFileFormat endianess='BIG'/>"));
        Path zip = Zips.write(
                folder.resolve("zip"),
                Map.of(
                        "unisens.xml", xml.getBytes(UTF_8),
                        "acc.csv", "0;0;1\n".repeat(200).getBytes(UTF_8),
                        "angularrate.bin", turning.array()));

        Reading reading = Reading.of(zip, GYROSCOPE);

        assertThat(SignalFiles.detect(zip, "zip", ReadHints.NONE).gyroscopeBeside())
                .isTrue();
        assertThat(reading.timesUs()).hasSize(200).startsWith(START);
        assertThat(reading.values().getFirst())
                .containsExactly(new float[] {degrees, -2 * degrees, 3 * degrees}, within(1e-3f));
    }

    @Test
    void aGyroscopeAsTextKeepsItsZeros() throws IOException {
        Path zip = Zips.ofText(
                folder.resolve("zip"),
                Map.of(
                        "unisens.xml",
                        index(entry("id='gyro.csv' contentClass='gyro' unit='dps' lsbValue='0.5'", CSV)),
                        "gyro.csv",
                        "0;0;0\n".repeat(200) + "2;4;-6\n"));

        Reading reading = Reading.of(zip);

        assertThat(reading.values()).hasSize(201);
        assertThat(reading.values().getLast()).containsExactly(1, 2, -3);
    }
}
