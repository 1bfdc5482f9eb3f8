package org.boutline.core.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.format.Ingest;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.format.Zips;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulated folders as release 0.1.0 exported them, without the units that it guessed. */
class EarlierExportTest {
    @TempDir
    private Path folder;

    private SignalInfo read(String z, String clockOffset) throws IOException {
        Path zip = Zips.ofText(
                folder.resolve("study.zip"),
                Map.of(
                        "study.json", "{\"name\": \"Simulated\", \"timeZone\": \"UTC\"}",
                        "subjects.csv", "subject\nP1\n",
                        "activities.csv", "activity\nsit\n",
                        "labels.csv", "subject,start,end,activity\nP1,2024-03-14T10:00,2024-03-14T10:01,sit\n",
                        "recordings.csv",
                                "subject,placement,file,start,rate_hz,units,clock_utc_offset_s\n"
                                        + "P1,hip,a.csv,2024-03-14T10:00Z,10,," + clockOffset,
                        "a.csv", "x,y,z\n" + ("0,0," + z + "\n").repeat(600)));
        try (StudyFolder study = StudyFolder.open(zip)) {
            RecordingRow row = study.recordings().getFirst();
            return Ingest.run(row.path(), row.file(), row.hints(), ZoneOffset.UTC, _ -> {}, Progress.NONE)
                    .info();
        }
    }

    @ParameterizedTest
    @CsvSource({"1025, 1.025", "0.85, 0.85", "10, 1.02"})
    void anExportOpensAsItWasReadWhileAnyOtherFolderIsAskedForUnits(String z, double g) throws IOException {
        assertThat(read(z, "0").mean().get(2)).isCloseTo(g, within(0.001));
        assertThatThrownBy(() -> read(z, "")).hasMessageContaining("units are not stated");
    }

    @ParameterizedTest
    @CsvSource({"256", "1.9", "0.65"})
    void whatGravityContradictsIsRefusedInAnExportToo(String z) {
        assertThatThrownBy(() -> read(z, "0")).hasMessageContaining("Gravity measures");
    }
}
