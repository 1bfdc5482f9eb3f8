package org.boutline.core.format.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.boutline.core.format.Zips;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    private static final Column NAME = Column.required("name", "who");
    private static final Column WHEN = Column.optional("when");
    private static final Column SIZE = Column.optional("size");
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    @TempDir
    private Path folder;

    private NamedTable read(byte[] bytes) throws IOException {
        return NamedTable.read(Files.write(folder.resolve("t"), bytes), "t.csv", List.of(NAME, WHEN, SIZE));
    }

    private NamedRow firstRow(String text) throws IOException {
        return read(text.getBytes(UTF_8)).rows().getFirst();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32LE", "windows-1252"})
    void encodingsAreFoundAndAGuessIsSaid(String charset) throws IOException {
        String mark = charset.equals("UTF-32LE") ? "\uFEFF" : "";
        NamedTable table = read(
                Zips.gzip((mark + "My title\n\n WHO ;Site\nZoë;\"Köln; Süd\"\n").getBytes(Charset.forName(charset))));

        NamedRow row = table.rows().getFirst();
        assertThat(row.text(NAME)).isEqualTo("Zoë");
        assertThat(row.extras()).isEqualTo(Map.of("Site", "Köln; Süd"));
        assertThat(row.rowNumber()).isEqualTo(4);
        assertThat(table.warnings()).hasSize(charset.startsWith("UTF") ? 0 : 1);
    }

    @Test
    void anUncertainCodePageIsRefused() {
        assertThatThrownBy(() -> read("name\nИван".getBytes(Charset.forName("windows-1251"))))
                .hasMessageContaining("CSV UTF-8");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2024-03-14T15:05:09", "2024-03-14T14:05:09Z", "2024-03-14 19:35:09.000+05:30", "14/03/2024 15:05:09",
                        "3/14/24 3:05:09 PM",
                "14.03.2024 15:05:09,000", "14 Mar 2024 15:05:09", "March 14, 2024 3:05:09 pm",
                        "2024/3/14 15:05:09:000", "20240314T150509",
                "45365.6285763889"
            })
    void datesAreReadInTheirCommonSpellings(String text) throws IOException {
        assertThat(firstRow("name\twhen\na\t" + text).time(WHEN, BERLIN).toInstant())
                .isEqualTo("2024-03-14T14:05:09Z");
    }

    @Test
    void oneDateSettlesTheOrderOfAll() throws IOException {
        assertThat(firstRow("name,when\na,03/04/2024 10:00\nb,13/04/2024 10:00")
                        .time(WHEN, BERLIN)
                        .getMonth())
                .isEqualTo(Month.APRIL);
    }

    @ParameterizedTest
    @CsvSource({
        "03/04/2024 10:00, day first or month first",
        "2024-03-31 02:30, does not exist",
        "2024-10-27 02:30, occurs twice",
        "2024-02-30 10:00, not a possible date",
        "2024-03-14, not a date with a time"
    })
    void doubtfulTimesNameTheFileTheRowAndTheCause(String text, String cause) throws IOException {
        NamedRow row = firstRow("name,when\na," + text);
        assertThatThrownBy(() -> row.time(WHEN, BERLIN)).hasMessageContainingAll("t.csv, row 2", cause);
    }

    @Test
    void aNumberThatCouldBeThousandsIsRefusedOnlyWhereBothReadingsArePossible() throws IOException {
        NamedRow row = firstRow("name;size\na;1,250");

        assertThat(row.number(SIZE, 0, 100)).contains(1.25);
        assertThatThrownBy(() -> row.number(SIZE, 0, 10_000)).hasMessageContaining("Write 1250 or 1.25");
    }

    @Property(seed = "1", tries = 500)
    void numbersAgreeWithThePlatform(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-12, 12));
        assertThat(Numbers.parse(Double.toString(value))).isCloseTo(value, within(2 * Math.ulp(value)));
    }

    @Test
    void aWorkbookGivesDatesAndPaddedCodesFromTheSheetThatFits() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "Test", "1.0")) {
            book.newWorksheet("Notes").value(0, 0, "Read me first");
            Worksheet sheet = book.newWorksheet("Data");
            sheet.value(1, 1, "Name");
            sheet.value(1, 2, "When");
            sheet.value(1, 3, "Size");
            sheet.value(2, 1, 26);
            sheet.style(2, 1).format("000").set();
            sheet.value(2, 2, LocalDateTime.parse("2024-03-14T15:05:09"));
            sheet.style(2, 2).format("dd/mm/yyyy hh:mm").set();
            sheet.value(2, 3, 0.1 + 0.2);
        }

        NamedRow row = read(bytes.toByteArray()).rows().getFirst();

        assertThat(row.rowNumber()).isEqualTo(3);
        assertThat(row.text(NAME)).isEqualTo("026");
        assertThat(row.time(WHEN, BERLIN)).isEqualTo("2024-03-14T15:05:09+01:00");
        assertThat(row.text(SIZE)).isEqualTo("0.3");
    }

    @Test
    void brokenTablesAreRefusedWithTheCause() {
        assertThatThrownBy(() -> firstRow("size,colour\n1,2")).hasMessageContaining("no column named name");
        assertThatThrownBy(() -> firstRow("name,Name\n1,2")).hasMessageContaining("Two columns");
        assertThatThrownBy(() -> firstRow("name,size\n\"a,1\nb,2\n"))
                .hasMessageContainingAll("row 2", "quotation mark");
        assertThatThrownBy(() -> firstRow("name\n" + "a".repeat(3 << 20))).hasMessageContaining("longer than");
        assertThatThrownBy(() -> firstRow("name\n" + "\n".repeat(2 << 20))).hasMessageContaining("empty rows");
    }
}
