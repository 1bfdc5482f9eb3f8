package org.boutline.server.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import org.boutline.core.time.Interval;
import org.boutline.server.Lab;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.dashboard.Dashboard;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunSheetTest extends Lab {
    @Inject
    Protocols protocols;

    @Inject
    Visits visits;

    @Inject
    RunSheets sheets;

    @Inject
    Labelling labelling;

    @Inject
    LabelSets sets;

    @Inject
    Dashboard dashboard;

    private Person owner;
    private long study;
    private Subject subject;
    private long visit;

    @BeforeEach
    void bookTheLabSession() {
        owner = person();
        study = studies.create(owner.actor(), "Lab; one, two", ZoneId.of("Europe/Berlin")).id;
        subject = subjects.enrol(owner.actor(), study, SubjectDetails.of("026"));
        long protocol = protocols.add(owner.actor(), study, ProtocolPlan.Template.ALL.getFirst());
        visit = visits.schedule(
                owner.actor(),
                new Visits.Booking(
                        subject.id, protocol, "lab", seconds(0, 3_600), "ü".repeat(60) + "\nEND:VEVENT", false));
    }

    private void importTimes(String table) {
        importing(owner, study, ImportKind.TIMES, "times.csv", table)
                .forVisit(visit)
                .confirm();
    }

    private List<Interval> labelled() {
        return labelling.bouts(owner.actor(), subject.id, sets.protocol(study).id).stream()
                .map(LabelledBout::span)
                .toList();
    }

    @Test
    void importedTimesBecomeTrimmedLabelsAndADiscardedTakeLosesItsLabel() {
        importTimes("Step;Start;End\nLying;10:00:00;10:10:00\nstanding;10:12:00;10:15:00\n");
        assertThat(labelled()).containsExactly(seconds(2, 598), seconds(722, 898));

        sheets.discard(
                owner.actor(), sheets.open(owner.actor(), visit).takesOf(0).getFirst().id);

        assertThat(labelled()).containsExactly(seconds(722, 898));
    }

    @Test
    void badTimesAreNamedByRowAndNoneIsStored() {
        assertThatThrownBy(() ->
                        importTimes("activity,start,end\nlying,10:00,10:10\nlying,10:30,10:20\nstanding,10:05,10:15\n"))
                .hasMessageContainingAll("times.csv, row 3", "not after the start", "row 4", "overlaps");
        assertThat(labelled()).isEmpty();
    }

    @Test
    void theDashboardNamesTheRecordingsThatAVisitLacks() {
        sql.update("update visit set done = true where id = ?", visit);

        Dashboard.SubjectRow row =
                dashboard.rows(owner.actor(), study, List.of(subject)).getFirst();

        assertThat(row.visitsDone()).isEqualTo(1);
        assertThat(row.missing())
                .containsExactly("hip at the lab visit", "right-wrist at the lab visit", "left-wrist at the lab visit");
    }

    @Test
    void theCalendarEscapesAndFoldsWhatUsersWrote() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        visits.calendar(owner.actor(), study).content().writeTo(out);
        String calendar = out.toString(StandardCharsets.UTF_8);

        assertThat(calendar.lines())
                .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75)
                .containsOnlyOnce("END:VEVENT");
        assertThat(calendar.replace("\r\n ", ""))
                .contains("DTSTART:20250303T090000Z", "SUMMARY:Lab\\; one\\, two: 026\\, lab visit", "ü".repeat(60));
    }

    @Test
    void everyTemplateIsStoredAsItIsWritten() {
        for (ProtocolPlan.Template template : ProtocolPlan.Template.ALL) {
            assertThat(protocols.plan(protocols.add(owner.actor(), study, template)))
                    .isEqualTo(template.plan());
        }
    }
}
