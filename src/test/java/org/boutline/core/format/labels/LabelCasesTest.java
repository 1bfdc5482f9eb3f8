package org.boutline.core.format.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.boutline.core.SharedData;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Label files that release 0.1.0 misread or refused, each with its right result. */
class LabelCasesTest {
    private static final Instant START = Instant.parse("2020-01-01T00:00:00Z");
    private static final LabelHints STARTED = LabelHints.NONE.withStart(START);

    private static Path file(String name) {
        return SharedData.path("cases/labels/" + name);
    }

    private static LabelFile read(String name, LabelHints hints) {
        return LabelFiles.read(file(name), "labels", hints, ZoneOffset.UTC);
    }

    private static Interval span(String from, long seconds) {
        long startUs = Micros.of(Instant.parse(from));
        return new Interval(startUs, startUs + seconds * Micros.SECOND);
    }

    private static LabelFit fit(LabelFile file) {
        List<Interval> recorded = List.of(span("2010-03-01T09:00:00Z", 3600));
        return LabelFit.of(
                file.labels(), code -> Optional.of(recorded).filter(_ -> code.equals("P1")), recorded, ZoneOffset.UTC);
    }

    @ParameterizedTest
    @CsvSource({
        "boris_unix_times.csv, 2024-03-14T12:00:10Z, 30",
        "label_studio_nanoseconds.json, 2024-03-14T15:05:09Z, 60",
        "elan_time_origin.eaf, 2020-01-01T00:00:46Z, 4"
    })
    void timesCountFromWhatTheFileSays(String name, String from, long seconds) {
        assertThat(read(name, STARTED).labels()).extracting(ImportedLabel::span).containsExactly(span(from, seconds));
    }

    @Test
    void modifiersKeepBehavioursApart() {
        assertThat(read("boris_modifiers.csv", STARTED).labels())
                .extracting(ImportedLabel::label)
                .containsExactly("stairs (up)", "stairs (down)");
    }

    @Test
    void bareNumbersAreAskedAbout() {
        String name = "label_studio_row_numbers.json";

        assertThat(LabelFiles.questions(file(name), name)).containsExactly(LabelQuestion.START, LabelQuestion.UNIT);
        assertThatThrownBy(() -> read(name, STARTED)).hasMessageContaining("what they count");
        assertThat(read(name, STARTED.withSecondsPerUnit(1 / 50.0))
                        .labels()
                        .getFirst()
                        .span())
                .isEqualTo(span("2020-01-01T00:01:00Z", 60));
    }

    @Test
    void oxfordEpisodesKeepTheirMeaning() {
        LabelFile closed = read("oxford_episodes.csv", LabelHints.NONE.withImageGapSeconds(240));

        assertThat(closed.labels())
                .extracting(ImportedLabel::label)
                .containsExactly("travel;on foot;walking", "uncodable", "home;resting;sitting");
        assertThat(closed.labels().getFirst().group()).contains("travel");
        assertThat(closed.labels().getFirst().span()).isEqualTo(span("2020-06-24T05:02:20Z", 485));
        assertThat(read("oxford_episodes.csv", LabelHints.NONE)
                        .labels()
                        .getFirst()
                        .span()
                        .seconds())
                .isEqualTo(461);
        assertThat(closed.warnings()).anyMatch(warning -> warning.contains("19 hours"));
    }

    @Test
    void signalignerSessionsAreAnnotators() {
        assertThat(read("signaligner_two_raters.csv", LabelHints.NONE).labels())
                .extracting(ImportedLabel::annotator, ImportedLabel::layer)
                .containsExactly(tuple("R1", null), tuple("R2", null));
    }

    @Test
    void theRecordingsShowWhichDateOrderIsMeant() {
        String name = "diary_month_first.csv";

        assertThat(LabelFiles.questions(file(name), name)).containsExactly(LabelQuestion.DATE_ORDER);
        assertThatThrownBy(() -> read(name, LabelHints.NONE)).hasMessageContaining("day first or month first");
        assertThat(fit(read(name, LabelHints.NONE.withDateOrder(DateOrder.MONTH_FIRST)))
                        .meeting())
                .isEqualTo(2);
        assertThat(fit(read(name, LabelHints.NONE.withDateOrder(DateOrder.DAY_FIRST)))
                        .meeting())
                .isZero();
    }

    @Test
    void boutsWithoutARecordingAndStrangersArePointedOut() {
        assertThat(fit(read("wrong_year.csv", LabelHints.NONE)).warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("P1 meets no recording", "2011-03-01"),
                        second -> assertThat(second).contains("P77 meets no recording"));
    }
}
