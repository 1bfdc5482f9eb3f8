package org.boutline.server.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.summary.DaySummary;
import org.boutline.core.time.Interval;
import org.boutline.server.Json;
import org.boutline.server.Lab;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.RunResults;
import org.boutline.server.training.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a run and a model store of their doubts, and what becomes of rows that were stored without them. */
@QuarkusTest
class StoredDoubtsTest extends Lab {
    private static final String OF_RUN = " where result_id in (select id from run_result where run_id = ?)";

    @Inject
    Models models;

    @Inject
    ModelOutputs outputs;

    @Inject
    Runs runs;

    private Person owner;
    private long study;
    private long subject;
    private long run;

    /** The bouts last 32 s, and trimming leaves 22 s of each. */
    @BeforeEach
    void trainAModel() {
        owner = person();
        study = owner.api().importStudy(SimulatedFolder.of(2, 32).zip());
        subject = owner.api().subjectId(study, 0);
        run = owner.api()
                .run(study, Map.of("placements", List.of(List.of("hip")), "settings", Map.of("trimSeconds", "5")));
        owner.api().settled(models.promote(owner.actor(), new ResultRef(run, 0)));
        await().atMost(Duration.ofMinutes(2))
                .until(() -> models.pending(owner.actor(), study).isEmpty());
    }

    @Test
    void scoresWithoutABreakdownGainTheSameOneAndTheModelIsJudgedByIt() {
        JsonNode fresh = report();
        sql.update("update run_outcome set scores = (scores::jsonb - 'breakdown')::text" + OF_RUN, run);

        assertThat(models.testedBouts(owner.actor(), study)).isEqualTo(TestedBouts.LONG_ONLY);
        assertThat(sql.number("select count(*) from run_outcome" + OF_RUN + " and scores like '%breakdown%'", run))
                .isEqualTo(2);
        assertThat(report()).isEqualTo(fresh);
        assertThat(fresh.at("/results/0/warnings")).map(JsonNode::asText).contains(ScoredResult.LONG_BOUTS_ONLY);

        runs.delete(owner.actor(), run);
        assertThat(models.testedBouts(owner.actor(), study)).isEqualTo(TestedBouts.UNKNOWN);
    }

    @Test
    void unfamiliarTimeSurvivesStorageAndDeidentification() throws IOException {
        List<PredictedBout> bouts = List.of(
                predicted(seconds(0, 20), List.of(seconds(7, 12))),
                predicted(seconds(20, 30), List.of()),
                predicted(seconds(30, 40), null));
        DaySummary day = new DaySummary(LocalDate.of(2025, 3, 3), 1, List.of(), null, List.of(), null, List.of(), 0.25);
        String source = sql.list(
                        "select source from model_output where subject_id = ?", row -> row.getString(1), subject)
                .getFirst();
        outputs.store(
                models.get(owner.actor(), study).orElseThrow().id, subject, source, bouts, List.of(day), List.of());
        RunResults.Timeline timeline = new RunResults.Timeline(List.of(), bouts);

        assertThat(models.bouts(owner.actor(), subject)).isEqualTo(bouts);
        assertThat(Json.read(Json.write(timeline), RunResults.Timeline.class)).isEqualTo(timeline);
        assertThat(lastColumn("epochs")).startsWith("unfamiliar_s", "3", "2", "0", "", "");
        assertThat(lastColumn("days")).containsExactly("unfamiliar_min", "0.25");
    }

    @Test
    void anOutputThatLacksTheFieldsWasNotChecked() throws IOException {
        sql.update("""
                update model_output set
                bouts = (select jsonb_agg(bout - 'unfamiliar') from jsonb_array_elements(bouts::jsonb) bout)::text,
                days = (select jsonb_agg(one - 'unfamiliarMinutes') from jsonb_array_elements(days::jsonb) one)::text
                where subject_id = ?""", subject);

        assertThat(lastColumn("epochs")).containsOnly("unfamiliar_s", "");
        assertThat(lastColumn("days")).containsExactly("unfamiliar_min", "");
    }

    private JsonNode report() {
        return owner.api().get("/api/runs/" + run + "/report");
    }

    private List<String> lastColumn(String table) throws IOException {
        String route = "/api/studies/" + study + "/tables/" + table + "?subject=S1&epochSeconds=10&deidentified=true";
        return SimulatedFolder.unzip(owner.api().bytes(route))
                .text(table + ".csv")
                .lines()
                .map(line -> line.substring(line.lastIndexOf(',') + 1))
                .toList();
    }

    private static PredictedBout predicted(Interval span, List<Interval> unfamiliar) {
        return new PredictedBout(span.startUs(), span.endUs(), "sitting", 1, unfamiliar);
    }
}
