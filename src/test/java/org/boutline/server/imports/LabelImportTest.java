package org.boutline.server.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.server.annotation.LabelMoves;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LabelImportTest extends ImportLab {
    @Inject
    LabelMoves moves;

    @BeforeEach
    void enrol() {
        subjects.enrol(owner.actor(), study, SubjectDetails.of("P1"));
    }

    /** Each bout as "label from-to", in minutes after 10:00. */
    private Importing give(String... bouts) {
        return give(
                ImportKind.LABELS,
                "subject,date,start,end,activity\n"
                        + Stream.of(bouts)
                                .map(bout ->
                                        bout.replaceFirst("(.*) (\\d\\d)-(\\d\\d)", "P1,2025-03-03,10:$2,10:$3,$1\n"))
                                .collect(Collectors.joining()));
    }

    @Test
    void undoingLeavesNoBoutLabelLayerOrSet() {
        Importing file = give("walking 00-10", "sitting 10-20");
        assertThat(file.preview().summary())
                .isEqualTo("1 label set added, 1 layer added, 2 labels added, 2 bouts added");
        assertThat(file.preview().warnings())
                .singleElement()
                .asString()
                .contains("2 of 2 bouts of P1 meet no recording");
        assertThat(scheme().layers()).isEmpty();

        PastImport done = file.confirm();
        assertThat(bouts("P1")).containsExactly("walking 0-10", "sitting 10-20");

        undo(done);
        assertThat(scheme().layers()).isEmpty();
        assertThat(sql.number("select count(*) from label_set where study_id = ? and source = 'IMPORTED'", study))
                .isZero();
    }

    @Test
    void replacedLabelsAreShownBesideTheNewAndComeBackWhole() {
        give("walking 00-30").confirm();
        Importing file = give("running 10-20");

        assertThat(Importing.words(file.preview().changes()))
                .contains("changed 1 bout of P1; 3 Mar 2025, 10:10 to 10:20 was walking, now running");
        PastImport done = file.confirm();
        assertThat(bouts("P1")).containsExactly("walking 0-10", "running 10-20", "walking 20-30");

        undo(done);
        assertThat(bouts("P1")).containsExactly("walking 0-30");
        assertThat(scheme().labelNamed("running").orElseThrow().retired).isTrue();
    }

    @Test
    void timeThatWasEditedSinceStays() {
        give("walking 00-30").confirm();
        PastImport done = give("running 10-20").confirm();
        give("cycling 15-25").confirm();

        assertThat(undo(done)).anyMatch(line -> line.contains("5 min of it has been edited since"));
        assertThat(bouts("P1")).containsExactly("walking 0-10", "walking 10-15", "cycling 15-25", "walking 25-30");
    }

    @Test
    void aLabelInAnotherLayerThanItsNeighboursIsAskedAbout() {
        give(ImportKind.SCHEME, "label,layer\nrowing,activity\nstanding,posture\n")
                .confirm();
        Importing file = give("walking 00-10", "standing 10-20", "cycling 20-30");
        assertThat(file.open()).containsExactly("The layer of standing");

        PastImport done = file.answer("The layer of standing", "Move").confirm();
        assertThat(labels()).allMatch(label -> label.startsWith("activity: ")).hasSize(4);

        undo(done);
        assertThat(labels()).containsExactly("activity: rowing", "posture: standing");
    }

    @Test
    void aLabelThatHoldsAlongsideTheOthersStaysInItsLayerAndCannotBeMovedOntoThem() {
        give(ImportKind.SCHEME, "label,layer\nrowing,activity\nstanding,posture\nlying,posture\n")
                .confirm();
        give("reading 00-10", "standing 05-20", "cooking 20-30").confirm();
        Scheme scheme = scheme();
        long activity = scheme.layerNamed("activity").orElseThrow().id;

        assertThatThrownBy(() ->
                        moves.move(owner.actor(), scheme.labelNamed("standing").orElseThrow().id, activity))
                .hasMessageContainingAll("standing and reading", "P1", "3 Mar 2025, 10:05");
        moves.move(owner.actor(), scheme.labelNamed("lying").orElseThrow().id, activity);
        assertThat(labels()).contains("posture: standing", "activity: lying");
    }

    @Test
    void otherSpellingsAreOfferedAsTheKnownLabelAndRemembered() {
        give(ImportKind.SCHEME, "label\nlying-back\nwalking\n").confirm();
        Importing file = give(
                "Lying back 00-05",
                "ｗａｌｋｉｎｇ 05-10",
                "walkng 15-20",
                "cycling 20-21",
                "cycling 22-23",
                "cycling 24-25",
                "cylcing 26-27");

        assertThat(file.open()).containsExactly("walkng", "cylcing");
        assertThat(file.question("walkng").options().getFirst().text()).isEqualTo("walking, in activity");
        file.answer("walkng", "walking").answer("cylcing", "cycling").confirm();

        assertThat(labels()).containsExactly("activity: lying-back", "activity: walking", "activity: cycling");
        assertThat(bouts("P1"))
                .startsWith("lying-back 0-5", "walking 5-10", "walking 15-20")
                .endsWith("cycling 26-27");
        assertThat(give("walkng 40-50").open()).isEmpty();
    }

    @Test
    void nobodyIsEnrolledUnaskedAndLongBoutsArePointedOut() {
        Importing file = give(ImportKind.LABELS, """
                subject,start,end,activity
                P01,2025-03-03 10:00,2025-03-04 10:05,walking
                P77,2025-03-03 10:00,2025-03-03 10:05,walking
                """);

        assertThat(file.open()).containsExactly("Subject P01", "Subject P77");
        assertThat(file.preview().warnings()).anyMatch(warning -> warning.contains("lasts 24 hours"));
        PastImport done =
                file.answer("Subject P01", "P1").answer("Subject P77", "Enrol").confirm();
        assertThat(bouts("P77")).containsExactly("walking 0-5");

        undo(done);
        assertThat(enrolled()).extracting(SubjectDetails::code).containsExactly("P1");
    }

    @Test
    void columnsOrderOfDatesAndZoneCanBeChosen() {
        Importing file = give(ImportKind.LABELS, "Wer;Von;Bis;Was\nP1;3/4/2025 9:00;3/4/2025 9:05;Gehen\n");
        assertThat(file.preview().problems()).singleElement().asString().contains("“Start” or “End” or “Label”");
        file.answer("Wer", "Subject")
                .answer("Von", "Start")
                .answer("Bis", "End")
                .answer("Was", "Label");

        assertThat(file.question("Its dates are").help()).contains("day first, it is on 3 April 2025", "4 March 2025");
        file.answer("Its dates are", "month first")
                .answer("Its times are in", "UTC")
                .confirm();
        assertThat(bouts("P1")).containsExactly("Gehen 1440-1445");
    }

    @Test
    void bareNumbersNeedTheirUnitAndTheirStart() {
        Importing file = give(ImportKind.LABELS, "start,end,activity\n3000,6000,walking\n");
        assertThat(file.open()).containsExactly("The numbers count", "The video or observation began at");

        file.answer("The numbers count", "rows")
                .answer("Rows per second", "50")
                .answer("The video or observation began at", "2025-03-03T09:00:00Z")
                .answer("Subject", "P1")
                .confirm();
        assertThat(bouts("P1")).containsExactly("walking 1-2");
    }

    @Test
    void overlapsAreNamedBeforeAnythingIsConfirmed() {
        ImportPreview preview = give("walking 00-10", "sitting 05-20").preview();

        assertThat(preview.isReady()).isFalse();
        assertThat(preview.problems())
                .singleElement()
                .asString()
                .contains("table.csv, subject P1", "sitting at 3 Mar 2025, 10:05");
    }
}
