package org.boutline.server.imports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.quarkus.test.junit.QuarkusTest;
import java.util.List;
import org.boutline.server.Refusal;
import org.boutline.server.access.Role;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SubjectImportTest extends ImportLab {
    private static final String IMPERIAL = "Participant ID,Name,Height,Weight\nP6,Test Name,64,131\n";

    private Importing give(String table) {
        return give(ImportKind.SUBJECTS, table);
    }

    private Importing imperial(String table) {
        return give(table).answer("\"Height\" is in", "inches").answer("\"Weight\" is in", "pounds");
    }

    @Test
    void anImportIsPreviewedLoggedAndUndone() {
        give("subject,height_cm,weight_kg,site\nP6,162,59,North\n").confirm();
        List<SubjectDetails> before = enrolled();
        assertThatThrownBy(give(IMPERIAL)::confirm).isInstanceOf(Refusal.class);
        Importing file = imperial(IMPERIAL + "P7,Other Name,70,\n");

        assertThat(Importing.words(file.preview().changes()))
                .containsExactly(
                        "changed subject P6; height was 162 cm, now 162.6 cm; weight was 59 kg, now 59.4 kg",
                        "added subject P7; height 177.8 cm");
        assertThat(enrolled()).isEqualTo(before);

        PastImport done = file.confirm();
        assertThat(enrolled()).extracting(SubjectDetails::heightCm).containsExactly(162.6, 177.8);
        assertThat(log())
                .contains(
                        "An import changed subject P6: height was 162 cm, now 162.6 cm; weight was 59 kg, now 59.4 kg",
                        "Imported subjects from table.csv: 1 subject changed, 1 subject added");

        undo(done);
        assertThat(enrolled()).isEqualTo(before);
        assertRefused(Refusal.Reason.CONFLICT, () -> undo(done));
    }

    @Test
    void aMappingIsRememberedForTheSameHeaderOnly() {
        imperial(IMPERIAL).confirm();

        Importing next = give("PARTICIPANT ID;NAME;HEIGHT;WEIGHT\nP8;Third Name;66;150\n");
        assertThat(Importing.words(next.preview().changes()))
                .containsExactly("added subject P8; height 167.6 cm; weight 68 kg");
        assertThat(next.preview().notes()).anyMatch(note -> note.contains("as for the last file"));
        assertThat(give("Participant ID,Name,Height,Weight\nP9,Metric Site,170,80\n")
                        .open())
                .containsExactly("\"Height\" is in");
        assertThat(give("id,Height\nP9,66\n").open()).containsExactly("\"Height\" is in");
    }

    @Test
    void whatChangedAfterThePreviewIsNotOverwrittenUnseen() {
        subjects.enrol(owner.actor(), study, SubjectDetails.of("P1"));
        Importing file = give("subject,age\nP1,30\n");
        ImportPreview seen = file.preview();
        give("subject,age\nP1,44\n").confirm();

        assertRefused(Refusal.Reason.CONFLICT, () -> file.confirm(seen));
        assertThat(enrolled().getFirst().age()).isEqualTo(44);
    }

    @Test
    void undoingSparesLaterEditsLaterDataAndRefusals() {
        PastImport done = give("subject,age,sex,consent\nP1,30,F,\nP2,31,M,\nP3,32,M,no\nP4,33,F,yes\n")
                .confirm();
        give("subject,age\nP1,35\n").confirm();
        give(ImportKind.VISITS, "subject,start\nP2,2025-03-03 10:00\n").confirm();

        assertThat(undo(done)).contains("removed subject P4", "kept subject P2; Stays enrolled, having data by now.");
        assertThat(enrolled())
                .extracting(SubjectDetails::code, SubjectDetails::age, SubjectDetails::sex, SubjectDetails::consent)
                .containsExactly(tuple("P1", 35.0, "", null), tuple("P2", null, "", null));
    }

    @Test
    void neitherATableNorItsUndoingLiftsARefusalUnasked() {
        give("subject,consent\nP1,yes\n").confirm();
        undo(give("subject,age,consent\nP1,30,withdrawn\n").confirm());
        assertThat(enrolled().getFirst().consent()).isFalse();

        Importing older = give("subject,age,consent\nP1,30,yes\n");
        assertThat(older.open()).containsExactly("P1: consent");
        older.answer("P1: consent", "Keep").confirm();
        assertThat(enrolled().getFirst())
                .extracting(SubjectDetails::age, SubjectDetails::consent)
                .containsExactly(30.0, false);
    }

    @Test
    void aCodeThatLooksLikeAKnownOneIsAskedAbout() {
        give("subject\n102\n").confirm();
        Importing file = give("subject,age\n1O2,30\n103,31\n");

        assertThat(file.open()).containsExactly("Subject 1O2");
        file.answer("Subject 1O2", "102").confirm();
        assertThat(enrolled())
                .extracting(SubjectDetails::code, SubjectDetails::age)
                .containsExactly(tuple("102", 30.0), tuple("103", 31.0));
    }

    @Test
    void aRemovedFieldLeavesNoValueBehindAndTheFileIsNotKept() {
        PastImport done = give("subject,age,Phone\nP1,30,555-0199\n")
                .answer("Phone", "Custom")
                .confirm();
        assertThat(String.join("", log())).contains("555-0199");

        subjects.removeField(owner.actor(), study, "Phone");

        assertThat(enrolled().getFirst().fields()).isEmpty();
        assertThat(String.join("", log())).contains("age 30").doesNotContain("555-0199");
        assertThat(sql.number("select count(*) from import_step where became = '555-0199'"))
                .isZero();
        assertThat(sql.number(
                        "select count(*) from upload where account_id = ?",
                        owner.actor().accountId()))
                .isZero();
        assertThat(undo(done)).containsExactly("removed subject P1");
    }

    @Test
    void onlyCoordinatorsImportOrUndo() {
        PastImport done = give("subject\nP1\n").confirm();
        Person pi = member(owner, study, Role.PI);

        assertRefused(
                Refusal.Reason.FORBIDDEN, importing(pi, study, ImportKind.SUBJECTS, "t.csv", "subject\nP2\n")::preview);
        assertRefused(Refusal.Reason.FORBIDDEN, () -> history.undo(pi.actor(), done.id(), ""));
        assertRefused(Refusal.Reason.NOT_FOUND, () -> history.preview(person().actor(), done.id()));
    }

    @Test
    void anUndoneValueDoesNotComeBackWithALaterUndo() {
        give("subject,age\nP1,30\n").confirm();
        PastImport wrong = give("subject,age,sex\nP1,99,F\n").confirm();
        PastImport later = give("subject,age\nP1,31\n").confirm();

        undo(wrong);
        undo(later);
        assertThat(enrolled().getFirst().age()).isEqualTo(30);
    }
}
