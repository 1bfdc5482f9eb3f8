package org.boutline.core.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderSubjectsTest {
    private static final String UNTIDY = """
            subject,DOB,Gender,Height,Weight (lbs),Phone,Site
            S1,1990-06-01,F,64,140,555-0100,North
            S2,,1,66,150,555-0101,South
            """;

    @TempDir
    Path temp;

    private StudyFolder open(SimulatedFolder folder) throws IOException {
        StudyFolder opened = StudyFolder.open(Files.write(temp.resolve("study.zip"), folder.zip()));
        opened.problems().throwIfAny();
        return opened;
    }

    @Test
    void aFolderGetsTheConversionsAndIsToldWhatCouldNotBeAsked() throws IOException {
        try (StudyFolder folder = open(SimulatedFolder.of(2, 1).with("subjects.csv", UNTIDY))) {
            assertThat(folder.subjects().getFirst())
                    .isEqualTo(new SubjectRow(2, "S1", 34.0, "female", null, 63.5, null, Map.of("Site", "North")));
            assertThat(folder.warnings())
                    .extracting(Problem::toString)
                    .satisfiesExactly(
                            height -> assertThat(height)
                                    .contains("subjects.csv", "\"Height\" is left empty", "Height (cm)"),
                            sex -> assertThat(sex).contains("Sex \"1\" is a code"),
                            phone -> assertThat(phone).contains("Phone", "keepColumns"));
        }
    }

    @Test
    void aPersonalColumnIsKeptWhenChosen() throws IOException {
        try (StudyFolder folder =
                open(SimulatedFolder.of(2, 1).with("subjects.csv", UNTIDY).with("study.json", """
                {"name": "Simulated", "timeZone": "UTC", "keepColumns": ["phone"]}"""))) {
            assertThat(folder.subjects().getFirst().extra()).containsEntry("Phone", "555-0100");
        }
    }

    @Test
    void aRedcapExportIsReadWithTheDictionaryBesideIt() throws IOException {
        try (StudyFolder folder = open(SimulatedFolder.of(1, 1)
                .with("subjects.csv", "nr,redcap_event_name,sex,weight\nS1,one,2,\nS1,two,,150\n")
                .with("dictionary.csv", """
                        Variable / Field Name,Field Type,Field Label,"Choices, Calculations, OR Slider Labels"
                        nr,text,Number,
                        sex,radio,Sex,"1, Male | 2, Female"
                        weight,text,Weight (lb),
                        """))) {
            assertThat(folder.subjects())
                    .containsExactly(new SubjectRow(2, "S1", null, "female", null, 68.0, null, Map.of()));
        }
    }

    @Test
    void anExportComesBackAsItWas() throws IOException {
        try (StudyFolder folder =
                open(SimulatedFolder.of(1, 1).with("study.json", """
                        {"name": "Simulated", "timeZone": "UTC", "settings": {}}""").with("subjects.csv", """
                        subject,age,sex,height_cm,weight_kg,handedness,consent,camera_consent,DOB,Weight (lbs),Phone
                        S1,,F,64,,,,,1990-06-01,140,555-0100
                        """))) {
            assertThat(folder.subjects())
                    .containsExactly(new SubjectRow(
                            2,
                            "S1",
                            null,
                            "F",
                            64.0,
                            null,
                            null,
                            Map.of("DOB", "1990-06-01", "Weight (lbs)", "140", "Phone", "555-0100")));
        }
    }

    @Test
    void aCodebookARecordIdAndARemarkAmongPoundsHoldNothingUp() throws IOException {
        try (StudyFolder folder = open(SimulatedFolder.of(2, 1)
                .with("subjects.csv", "record_id,subject,Weight (lbs),form_complete\n2,S1,refused,2\n1,S2,150,2\n")
                .with("dictionary.csv", "variable,description\nsubject,The code\n"))) {
            assertThat(folder.subjects())
                    .extracting(SubjectRow::code, SubjectRow::weightKg)
                    .containsExactly(tuple("S1", null), tuple("S2", 68.0));
            assertThat(folder.warnings().getFirst().message()).contains("Row 2 is left empty", "\"refused\"");
        }
    }
}
