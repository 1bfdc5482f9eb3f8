package org.boutline.core.subject;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.SharedData;
import org.boutline.core.folder.SubjectRow;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.interview.ColumnQuestions;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubjectSheetTest {
    private static final SubjectSheet.Study STUDY = new SubjectSheet.Study(
            LocalDate.of(2026, 6, 1),
            code -> Optional.of(LocalDate.of(2020, 6, 1)).filter(_ -> code.equals("A")),
            _ -> false);

    @TempDir
    Path folder;

    private final Map<String, String> answers = new LinkedHashMap<>();
    private RedcapDictionary dictionary = RedcapDictionary.NONE;
    private Interview interview;

    private List<SubjectRow> read(Path file) {
        interview = new Interview(answers, _ -> Map.of());
        ProblemList problems = new ProblemList();
        List<SubjectRow> rows = SubjectSheet.read(
                NamedTable.open(file, "people", SubjectColumns.ALL), dictionary, STUDY, interview, problems);
        problems.throwIfAny();
        return rows;
    }

    private List<SubjectRow> read(String table) throws IOException {
        return read(Files.writeString(folder.resolve("people.csv"), table));
    }

    private List<SubjectRow> readCase(String name) {
        return read(SharedData.path("cases/subjects/" + name));
    }

    private List<String> open() {
        return interview.questions().stream()
                .filter(Question::isOpen)
                .map(Question::title)
                .toList();
    }

    private void answer(String title, String value) {
        answers.put(
                interview.questions().stream()
                        .filter(each -> each.title().equals(title))
                        .findFirst()
                        .orElseThrow()
                        .key(),
                value);
    }

    @Test
    void anEnrolmentLogGivesKilogramsAndAgesAndKeepsNoBirthDate() {
        List<SubjectRow> rows = readCase("enrolment_log.xlsx");

        assertThat(open()).isEmpty();
        assertThat(rows.getFirst()).isEqualTo(new SubjectRow(4, "P1", 41.0, "female", 165.0, 63.5, null, Map.of()));
        assertThat(rows).extracting(SubjectRow::sex).containsOnly("female", "male", "non-binary");
        assertThat(rows.get(4).weightKg()).isNull();
        assertThat(rows.get(4).extra()).isEqualTo(Map.of("Notes", "scale broken"));
        assertThat(interview.warnings()).singleElement().asString().contains("as of today, 1 June 2026");
    }

    @Test
    void unitsThatAreNotStatedAreAskedForAndPersonalColumnsAreLeftOut() {
        readCase("inches_and_pounds.csv");
        assertThat(open()).containsExactly("\"Height\" is in", "\"Weight\" is in");
        answer("\"Height\" is in", "inches");
        answer("\"Weight\" is in", "pounds");

        assertThat(readCase("inches_and_pounds.csv"))
                .containsExactly(new SubjectRow(2, "P6", null, null, 162.6, 59.4, null, Map.of("consent", "Yes")));
        assertThat(interview.notes()).singleElement().asString().contains("Name, Phone");

        answer("Phone", ColumnQuestions.KEEP);
        assertThat(readCase("inches_and_pounds.csv").getFirst().extra()).containsEntry("Phone", "555-0100");
    }

    @Test
    void theEventsOfARedcapExportMakeOneSubjectAndItsCodesAreAskedAbout() {
        readCase("redcap_events.csv");
        assertThat(open()).containsExactly("Sex \"0\" means", "Sex \"1\" means");
        answer("Sex \"0\" means", "female");
        answer("Sex \"1\" means", "male");

        assertThat(readCase("redcap_events.csv"))
                .extracting(SubjectRow::code, SubjectRow::sex, SubjectRow::weightKg, SubjectRow::extra)
                .containsExactly(
                        tuple("101", "female", 60.5, Map.of()),
                        tuple("102", "male", 88.0, Map.of()),
                        tuple("103", "male", 70.0, Map.of()));
        answer("Where a subject's events differ, take", "latest");
        assertThat(readCase("redcap_events.csv").getFirst())
                .extracting(SubjectRow::heightCm, SubjectRow::weightKg)
                .containsExactly(160.0, 61.0);
    }

    @Test
    void aDictionaryGivesCodesUnitsAndIdentifiers() {
        dictionary = RedcapDictionary.read(SharedData.path("cases/subjects/redcap_longitudinal_dictionary.csv"), "d")
                .orElseThrow();
        List<SubjectRow> rows = readCase("redcap_longitudinal.csv");

        assertThat(rows)
                .hasSize(3)
                .first()
                .isEqualTo(new SubjectRow(2, "100", 31.0, "male", 160.0, 80.0, null, Map.of()));
        assertThat(open())
                .as("children of 4 and 9 in that project")
                .containsExactly("220: height 156 cm", "304: height 199 cm");
        assertThat(interview.notes().getFirst())
                .contains("first_name", "last_name", "telephone_1", "email", "ec_phone");

        answer("race", ColumnQuestions.KEEP);
        answer("gym___0", ColumnQuestions.KEEP);
        assertThat(readCase("redcap_longitudinal.csv").getFirst().extra().values())
                .containsExactly("White", "yes");
    }

    @Test
    void aDictionaryNamesWhatAVariableDoesNot() throws IOException {
        dictionary = RedcapDictionary.read(Files.writeString(folder.resolve("d.csv"), """
                        field_name,form_name,field_type,field_label,select_choices_or_calculations,field_note,identifier
                        nr,f,text,Number,,,
                        q1,f,text,<b>Weight</b>,,in pounds,
                        q2,f,radio,Sex,"1, Male | 2, Female",,
                        q3,f,text,Nickname of a pet,,,y
                        """), "d")
                .orElseThrow();

        assertThat(read("nr,q1,q2,q3\n7,150,2,Rex\n"))
                .containsExactly(new SubjectRow(2, "7", null, "female", null, 68.0, null, Map.of()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            Height (cm)  | 165.25   | 165.25
            Height       | 1,65     | 165
            height_in    | 64       | 162.6
            Height in cm | 170      | 170
            heightMm     | 1702     | 170.2
            Height       | 5' 4"    | 162.6
            Height       | 5'4      | 162.6
            Height       | 5 ft 4 in| 162.6
            Height (cm)  | 1.65 m   | 165
            Body height  | 6 feet   | 182.9
            """)
    void heightsAreReadInAnyUnit(String heading, String cell, double cm) throws IOException {
        assertThat(read("id\t" + heading + "\nA\t" + cell + "\n").getFirst().heightCm())
                .isEqualTo(cm);
        assertThat(open()).isEmpty();
    }

    @Test
    void feetAndInchesMayStandApartAndAgeMayBeInMonths() throws IOException {
        assertThat(read("id,Height (ft),Height (in),Weight,Age (months)\nA,5,4,10 st 2,246\nB,6,,12st,300\n"))
                .extracting(SubjectRow::heightCm, SubjectRow::weightKg, SubjectRow::age)
                .containsExactly(tuple(162.6, 64.4, 20.5), tuple(182.9, 76.2, 25.0));
    }

    @Test
    void poundsBesideCentimetresAreNotTakenForKilograms() throws IOException {
        read("id,height,weight\nA,165,140\nB,180,185\nC,158,128\n");

        assertThat(open()).containsExactly("\"weight\" is in");
    }

    @Test
    void oneOddValueIsQuestionedAndOneThatCannotBeIsNeverKept() throws IOException {
        String table = "id,age,height (cm),weight (kg),Height (ft)\nA,40,64,70,\nB,41,170,7000,\nC,39,175,80,\n";
        read(table);
        assertThat(open()).containsExactly("A: height 64 cm", "B: weight 7000");
        answer("A: height 64 cm", "empty");
        answer("B: weight 7000", "keep");

        assertThat(read(table))
                .extracting(SubjectRow::heightCm, SubjectRow::weightKg)
                .containsExactly(tuple(null, 70.0), tuple(170.0, null), tuple(175.0, 80.0));
        assertThat(open()).containsExactly("B: weight 7000");
    }

    @Test
    void anAgeIsAsOfTheRowsDateOrElseTheSubjectsFirstData() throws IOException {
        assertThat(read("id,DOB,Date enrolled\nA,2000-06-02,\nB,13/06/65,20/06/2015\nC,1990,2020-12-01\n"))
                .extracting(SubjectRow::age)
                .containsExactly(19.0, 50.0, 30.0);
        assertThat(interview.warnings()).isEmpty();
    }

    @Test
    void birthDatesThatReadBothWaysAreAskedAbout() throws IOException {
        String table = "id,DOB\nA,07/05/2000\n";
        assertThat(read(table).getFirst().age()).isNull();
        answer("Its dates are", "DAY_FIRST");
        assertThat(read(table).getFirst().age()).isEqualTo(20);
        answer("Its dates are", "MONTH_FIRST");
        assertThat(read(table).getFirst().age()).isEqualTo(19);
    }

    @Test
    void anMBesideAnHIsNotTakenForMale() throws IOException {
        read("id,sex\nA,H\nB,M\n");

        assertThat(open()).containsExactly("Sex \"H\" means", "Sex \"M\" means");
    }

    @Test
    void columnsOfAnyNameCanBeGivenTheirMeaningAndTheLatestAnswerWins() throws IOException {
        String table = "Studie Nord\n\nProband;Nummer;Größe;Kontakt\nA;1;170;a@example.org\n";
        assertThatThrownBy(() -> read(table)).hasMessageContaining("No column is read as “Subject's code”");
        answer("Nummer", "subject");
        answer("Proband", "subject");
        answer("Größe", "height_cm");

        assertThat(read(table))
                .containsExactly(new SubjectRow(4, "A", null, null, 170.0, null, null, Map.of("Nummer", "1")));
    }

    @Test
    void aRefusalOutlastsLaterEventsThatSayNothing() throws IOException {
        assertThat(read("record_id,redcap_event_name,consent\n1,a,1\n1,b,0\n1,c,NA\n")
                        .getFirst()
                        .extra())
                .isEqualTo(Map.of("consent", "0"));
    }

    @Test
    void aColumnThatNamesTwoUnitsIsAskedAbout() throws IOException {
        read("id,Weight kg (lbs)\nA,80\n");

        assertThat(open()).containsExactly("\"Weight kg (lbs)\" is in");
    }

    @Test
    void namesAndBirthDatesAreKnownUnderOtherHeadings() throws IOException {
        assertThat(read("id,Patient,Geburtsdatum,Site\nA,Test One,1.2.1980,New York\nB,Test Two,3.4.1981,New York\n")
                        .getFirst()
                        .extra())
                .isEqualTo(Map.of("Site", "New York"));
    }
}
