package org.boutline.server.team;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.boutline.core.agreement.Agreement;
import org.boutline.core.agreement.AgreementSums;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.training.Run;
import org.boutline.server.training.Runs;
import org.junit.jupiter.api.Test;

/** A report reads memos in place of the labels, and must be as true as if it read those. */
@QuarkusTest
class ReportChangesTest extends TeamLab {
    private static final String LABELS = "The labels have changed";
    private static final String RECORDINGS = "Recordings have been added";

    @Inject
    Runs runs;

    @Inject
    Agreements agreements;

    private long run(Map<String, String> settings) {
        return owner.api()
                .run(study, Map.of("method", "movelets", "placements", List.of(List.of("hip")), "settings", settings));
    }

    private String report(long run) {
        return new String(owner.api().bytes("/api/runs/" + run + "/report.html"), UTF_8);
    }

    private void edit(Person person, long of, List<LabelledBout> before, List<LabelledBout> after) {
        labelling.edit(person.actor(), of, ownSet(person, of), Edit.between("", before, after));
    }

    @Test
    void itWarnsOfChangesThatCountAndOfNoOthers() {
        open(layered(3));
        long all = run(Map.of());
        long others = run(Map.of("subjects", "S2,S3"));
        List<LabelledBout> later = List.of(bout("lying", 100, 110));

        edit(owner, subject, List.of(), later);
        assertThat(report(all)).contains(LABELS).doesNotContain(RECORDINGS);
        assertThat(report(others)).doesNotContain(LABELS);
        edit(owner, subject, later, List.of());
        assertThat(report(all)).as("undone").doesNotContain(LABELS);

        assign(0, ann);
        UUID task = handIn(ann, bout("indoors", 0, 30));
        assertThat(report(all)).as("not yet accepted").doesNotContain(LABELS);
        sql.update("update task set state = 'ACCEPTED' where id = ?", task);
        assertThat(report(all)).as("accepted, without an edit").contains(LABELS);
        sql.update("update task set state = 'TO_DO' where id = ?", task);

        sql.update("update label set name = 'inside' where study_id = ? and name = 'indoors'", study);
        assertThat(report(all)).as("a label that is not in the truth").doesNotContain(LABELS);
        sql.update("update label set name = 'resting' where study_id = ? and name = 'lying'", study);
        assertThat(report(all)).contains(LABELS);
    }

    @Test
    void aRunKeepsTheLabelsThatItWasStartedOn() {
        open(layered(2));
        List<Bout> before = truth();
        long set = ownSet(owner, subject);

        // In one transaction, so that the edit is there before any worker sees the run.
        Run run = QuarkusTransaction.requiringNew().call(() -> {
            Run started = runs.start(owner.actor(), study, new RunSpec("movelets", List.of(), "loso", Map.of()));
            labelling.edit(owner.actor(), subject, set, Edit.adding("", List.of(bout("lying", 0, 70))));
            return started;
        });
        owner.api().settled(run.jobId);

        assertThat(truth()).isNotEqualTo(before);
        assertThat(inputs.usable(run.id).getFirst().data().truth()).isEqualTo(before);
        assertThat(report(run.id)).contains(LABELS);
    }

    @Test
    void labelsAreReadOnceAfterEachChangeWithoutBeingAskedFor() {
        open(layered(2));
        String stamp = "select stamp from label_memo where topic = 'truth' and subject_id = ?";
        List<String> imported = sql.list(stamp, row -> row.getString(1), subject);
        assertThat(imported).hasSize(1);

        edit(owner, subject, List.of(), List.of(bout("lying", 100, 110)));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> !sql.list(stamp, row -> row.getString(1), subject).equals(imported));
        // No edit does this, so only someone who read the bouts again would notice.
        sql.update("delete from bout where subject_id = ?", subject);

        assertThat(truth()).hasSize(8);
    }

    @Test
    void labelsThatTakeTheNumbersOfDeletedOnesAreNotTakenForThem() {
        open(layered(2));
        assertThat(truth()).hasSizeGreaterThan(1);
        long set = sql.number("select set_id from bout where subject_id = ?", subject);
        long revision = sql.number("select max(id) from label_change where subject_id = ?", subject);

        // As when a wrong import is deleted, a backup is restored, and the right file is imported.
        QuarkusTransaction.requiringNew().run(() -> {
            sql.update("delete from label_set where id = ?", set);
            sql.update(
                    "insert into label_set (id, study_id, source, name) values (?, ?, 'IMPORTED', 'Right')",
                    set,
                    study);
            sql.update(
                    "insert into label_change (id, set_id, subject_id, edit_id, account_id, at, summary)"
                            + " values (?, ?, ?, ?, ?, now(), '')",
                    revision,
                    set,
                    subject,
                    UUID.randomUUID(),
                    owner.actor().accountId());
            LabelledBout right = bout("lying", 0, 5);
            sql.update(
                    "insert into bout (set_id, subject_id, label_id, start_us, end_us, origin, comment, added_in)"
                            + " values (?, ?, ?, ?, ?, ?, '', ?)",
                    set,
                    subject,
                    right.label(),
                    right.startUs(),
                    right.endUs(),
                    right.origin(),
                    revision);
        });

        assertThat(truth()).extracting(Bout::activity).containsExactly("lying");
        sql.update("delete from label_set where id = ?", set);
        assertThat(truth()).isEmpty();
    }

    @Test
    void itsAgreementIsThatOfTheAgreementPage() {
        open(openToAll(layered(3))
                .with("activities.csv", layered(1).text("activities.csv") + "reading,behaviour,yes\n"));
        long second = owner.api().subjectId(study, 1);
        edit(ann, subject, List.of(), List.of(bout("lying", 0, 40), bout("walking", 40, 70), bout("eating", 5, 30)));
        edit(ben, subject, List.of(), List.of(bout("lying", 0, 25), bout("walking", 25, 60), bout("eating", 0, 20)));
        edit(ann, second, List.of(), List.of(bout("sitting", 0, 50), bout("eating", 0, 20), bout("reading", 10, 40)));
        assertSameAgreement();

        edit(ben, second, List.of(), List.of(bout("sitting", 0, 30), bout("lying", 30, 50), bout("reading", 0, 35)));
        edit(owner, second, List.of(), List.of(bout("sitting", 0, 45), bout("eating", 0, 45), bout("reading", 5, 45)));
        assertSameAgreement();

        setConsent(owner, subject, false, null);
        assertSameAgreement();
    }

    private void assertSameAgreement() {
        for (String layer : List.of("activity", "behaviour")) {
            AgreementReport page =
                    agreements.report(owner.actor(), study, new Agreements.Query(layer, 1, false, false));
            Agreement full = page.agreement();
            Agreements.Headline headline = agreements.headline(study, layer);
            AgreementSums sums = headline.sums();

            assertThat(headline.basis()).isEqualTo(page.basis());
            assertThat(sums.overall().units()).isPositive().isEqualTo((double) full.units());
            assertThat(sums.overall().percent().value())
                    .isCloseTo(full.percent().value(), within(1e-9));
            assertThat(sums.overall().fleissKappa().value())
                    .isCloseTo(full.fleissKappa().value(), within(1e-9));
            for (Agreement.OfLabel label : full.labels()) {
                Double kappa = sums.byLabel().get(label.label()).fleissKappa().value();
                if (label.fleissKappa().value() == null) {
                    assertThat(kappa).isNull();
                } else {
                    assertThat(kappa).isCloseTo(label.fleissKappa().value(), within(1e-9));
                }
            }
        }
    }
}
