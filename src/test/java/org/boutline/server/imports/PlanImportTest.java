package org.boutline.server.imports;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.boutline.core.Problem;
import org.boutline.core.time.Interval;
import org.boutline.core.time.TimeWords;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.RunSheets;
import org.boutline.server.protocol.Visits;
import org.boutline.server.study.Additions;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.Test;

/** Schemes, visits and run-sheet times. */
@QuarkusTest
class PlanImportTest extends ImportLab {
    @Inject
    Visits visits;

    @Inject
    Protocols protocols;

    @Inject
    RunSheets sheets;

    private List<String> scheduled() {
        return visits.within(owner.actor(), study, Interval.ALWAYS).stream()
                .map(entry -> entry.subject() + " " + entry.visit().kind + " "
                        + TimeWords.words(entry.visit().span(), ZoneId.of("Europe/Berlin")))
                .toList();
    }

    @Test
    void aSchemeIsUpdatedWithItsKeysSwappedAndPutBack() {
        give(ImportKind.SCHEME, "label,key,definition\nwalking,w,On foot\nsitting,s,\n")
                .confirm();
        List<LabelDetails> before =
                scheme().labels().stream().map(Label::details).toList();
        Importing file = give(ImportKind.SCHEME, """
                Name;Layer;Parent;Hotkey;Description;Multiple
                strolling;;Walking;;Slowly;
                Walking;;;s;;
                sitting;Activity.;;w;Seated;
                talking;social;;t;;yes
                """);

        assertThat(Importing.words(file.preview().changes()))
                .containsExactly(
                        "added layer social; any number of labels at once",
                        "added label strolling; layer activity; parent walking; definition Slowly",
                        "changed label walking; key was w, now s",
                        "changed label sitting; key was s, now w; definition Seated",
                        "added label talking; layer social; key t");
        undo(file.confirm());

        assertThat(scheme().labels()).extracting(Label::details).isEqualTo(before);
    }

    @Test
    void everyBadRowOfASchemeIsNamed() {
        assertThat(give(ImportKind.SCHEME, "label,key,parent,colour\na,1,,\nb,1,,\nc,,nobody,\nd,,,blue\n")
                        .preview()
                        .problems())
                .extracting(Problem::place)
                .containsExactly("row 3", "row 4", "row 5");
    }

    @Test
    void visitsAreAddedThenUpdatedNotDoubled() {
        give(ImportKind.SUBJECTS, "subject\nP1\nP2\n").confirm();
        String table =
                "Participant,Type,Date,Start,End\nP1,Lab,2025-03-03,2:30 pm,4:00 pm\nP2,Free living,,2025-03-04,2025-03-10\n";
        PastImport first = give(ImportKind.VISITS, table).confirm();
        List<String> before = scheduled();
        assertThat(before)
                .containsExactly(
                        "P1 lab 3 Mar 2025, 14:30 to 16:00", "P2 free-living 4 Mar 2025, 00:00 to 11 Mar 2025, 00:00");
        assertThat(give(ImportKind.VISITS, table).preview().changes()).isEmpty();

        assertThat(Importing.words(give(ImportKind.VISITS, "subject,date,note\nP1,2025-03-03,Fasting\n")
                        .preview()
                        .changes()))
                .containsExactly("changed 1 visit of P1; note Fasting");
        Importing moved = give(ImportKind.VISITS, "subject,start\nP1,2025-03-03 09:00\n");
        assertThat(Importing.words(moved.preview().changes()))
                .containsExactly(
                        "changed 1 visit of P1; time was 3 Mar 2025, 14:30 to 16:00, now 3 Mar 2025, 09:00 to 10:30");
        undo(moved.confirm());
        assertThat(scheduled()).isEqualTo(before);
        undo(first);
        assertThat(scheduled()).isEmpty();
    }

    @Test
    void correctedTimesReplaceTakesWithTheirLabelsAndCanBeUndone() {
        long subject = subjects.enrol(owner.actor(), study, SubjectDetails.of("P1")).id;
        long protocol = protocols.add(owner.actor(), study, ProtocolPlan.Template.ALL.getFirst());
        long visit = visits.schedule(
                owner.actor(), new Visits.Booking(subject, protocol, "lab", seconds(0, 1_800), "", false));
        PastImport first = give(ImportKind.TIMES, "step,start,end\nlying,10:00,10:10\n")
                .forVisit(visit)
                .confirm();
        List<String> booked = scheduled();

        Importing file = give(ImportKind.TIMES, """
                subject,step,start,end
                P1,lying,10:02,10:08
                P1,standnig,10:40,10:50
                P2,lying,10:00,10:20
                """).forVisit(visit);
        assertThat(file.open()).containsExactly("standnig");
        assertThat(file.preview().warnings()).containsExactly("Rows of other subjects than P1 are left out.");
        PastImport done = file.answer("standnig", "standing").confirm();
        assertThat(bouts("P1")).containsExactly("lying 2-8", "standing 40-50");
        assertThat(scheduled()).containsExactly("P1 lab 3 Mar 2025, 10:00 to 10:50");

        undo(done);
        assertThat(bouts("P1")).containsExactly("lying 0-10");
        assertThat(scheduled()).isEqualTo(booked);
        assertThat(sheets.open(owner.actor(), visit).takes())
                .extracting(take -> new Interval(take.startUs, take.endUs))
                .containsExactly(seconds(0, 600));
        undo(first);
        assertThat(sheets.open(owner.actor(), visit).takes()).isEmpty();
    }

    @Test
    void aTemplateSaysWhatItWillAdd() {
        give(ImportKind.SCHEME, "label,layer\nstanding,mine\n").confirm();
        ProtocolPlan.Template template = ProtocolPlan.Template.ALL.getFirst();
        List<String> before = labels();

        Additions additions = protocols.preview(owner.actor(), study, template);
        protocols.add(owner.actor(), study, template);

        assertThat(additions.elsewhere()).isEqualTo(Map.of("standing", "mine"));
        assertThat(additions.labels().entrySet().stream()
                        .flatMap(layer -> layer.getValue().stream().map(label -> layer.getKey() + ": " + label)))
                .containsExactlyElementsOf(labels().stream()
                        .filter(label -> !before.contains(label))
                        .toList());
        assertThat(additions.placements())
                .isNotEmpty()
                .containsExactlyElementsOf(sql.list(
                        "select name from placement where study_id = ? order by id", row -> row.getString(1), study));
    }
}
