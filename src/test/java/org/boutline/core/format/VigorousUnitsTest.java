package org.boutline.core.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated limbs that never rest, and so average more than gravity. */
class VigorousUnitsTest {
    @TempDir
    private Path folder;

    private SignalInfo read(double meanG, String unit, double scale) throws IOException {
        String rows = IntStream.range(0, 1000)
                .mapToObj(i -> 20 * i + "," + scale * meanG * (1 + 0.6 * Math.sin(0.35 * i)) + ","
                        + scale * 0.5 * Math.cos(0.35 * i) + ",0\n")
                .collect(Collectors.joining());
        String header = "time (ms),x U,y U,z U\n".replace(" U", unit);
        return Reading.of(Files.writeString(folder.resolve("file"), header + rows))
                .info();
    }

    @ParameterizedTest
    @CsvSource({"1.5, '', 1", "1.5, '', 9.80665", "2.8, (g), 1", "2.8, (m/s2), 9.80665"})
    void aRunIsReadWithAWarning(double meanG, String unit, double scale) throws IOException {
        SignalInfo info = read(meanG, unit, scale);

        assertThat(info.questions()).isEmpty();
        assertThat(info.mean().getFirst()).isCloseTo(meanG, within(0.05));
        assertThat(info.warnings()).anyMatch(warning -> warning.contains("never still"));
    }

    @ParameterizedTest
    @CsvSource({"1, (g), 9.80665", "1, (m/s2), 1", "2.8, (m/s2), 1", "2.8, '', 1", "1.5, '', 1000"})
    void wrongOrUnprovenUnitsAreStillAskedAbout(double meanG, String unit, double scale) throws IOException {
        assertThat(read(meanG, unit, scale).questions()).hasSize(1);
    }
}
