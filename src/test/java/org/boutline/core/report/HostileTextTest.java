package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import org.boutline.core.evaluation.Result;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.time.Micros;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class HostileTextTest {
    private static final String FORMULA = "=HYPERLINK(\"x\")";
    private static final String MARKUP =
            "\"'></title></svg><script>alert(1)</script><b onclick=x>&amp;%s$1" + (char) 1 + (char) 0xD800;
    private static final String LONG = "走る 🏃 ".repeat(80);

    static Report report() {
        List<String> names = List.of(FORMULA, MARKUP, LONG);
        List<Insight.Series> series = List.of(Insight.Series.even(MARKUP, 0, 1, new float[] {1, 2}, true));
        List<Insight> insights = List.of(
                new Insight.Table(MARKUP, MARKUP, names, List.of(names)),
                new Insight.Matrix(MARKUP, MARKUP, names, names, new float[3][3], -1, 1),
                new Insight.Lines(MARKUP, MARKUP, MARKUP, LONG, series),
                new Insight.Scatter(MARKUP, MARKUP, LONG, MARKUP, series),
                new Insight.Events(MARKUP, MARKUP, List.of(new Insight.Event(MARKUP + "P1", FORMULA, 0, 1, 1))));
        List<ScoredResult> results = names.stream()
                .map(name -> new ScoredResult(
                        new Result(
                                MARKUP,
                                List.of(name),
                                MARKUP,
                                Map.of(MARKUP, name),
                                names,
                                List.of(),
                                names,
                                names,
                                insights),
                        SimulatedResults.result(
                                        "auto", names, Map.of(), names, 3, (subject, label) -> 20 * subject + label)
                                .subjects()
                                .stream()
                                .map(one -> new SubjectScore(
                                        MARKUP + one.subject(), one.confusion(), one.confusion(), one.events()))
                                .toList()))
                .toList();
        return Report.of(new ReportInput(
                MARKUP,
                MARKUP,
                MARKUP,
                false,
                ZoneOffset.UTC,
                results,
                List.of(
                        new ReportInput.Person(MARKUP + "P1", 30.0, MARKUP, FORMULA),
                        new ReportInput.Person(MARKUP + "P2", 50.0, LONG, MARKUP)),
                new ReportInput.Provenance(1, Instant.EPOCH, FORMULA, MARKUP, 1, 1, MARKUP, MARKUP),
                names,
                new ReportInput.HumanAgreement(MARKUP, MARKUP, null, null, Map.of(MARKUP, 0.5))));
    }

    @Test
    void staysTextInThePage() {
        Document page = Jsoup.parse(report().page());

        assertThat(page.select("script, b, [onclick]")).isEmpty();
        assertThat(page.select("h1").text()).contains("<script>alert(1)</script><b onclick=x>&amp;");
    }

    @Test
    void everyFigureIsWellFormedAndOfBoundedSize() throws Exception {
        Report report = report();
        List<Block> blocks = new ArrayList<>(SimulatedResults.blocks(report, report.defaultView()));
        blocks.add(DayPlots.strips(
                List.of(new PredictedBout(0, Micros.HOUR, MARKUP, 1)),
                ZoneOffset.UTC,
                Map.of(MARKUP, "url(http://example.org)")));
        List<Block.Figure> figures = blocks.stream()
                .filter(Block.Figure.class::isInstance)
                .map(Block.Figure.class::cast)
                .toList();

        assertThat(figures).hasSizeGreaterThan(12);
        for (Block.Figure figure : figures) {
            var svg = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new ByteArrayInputStream(figure.svg().getBytes(StandardCharsets.UTF_8)));
            assertThat(svg.getElementsByTagName("script").getLength()).isZero();
            assertThat(figure.svg()).doesNotContain("url(", "NaN");
            assertThat(figure.drawing().width()).as(figure.title()).isLessThan(900);
        }
    }

    @Test
    void staysTextInCsvAndInTheWorkbook() throws IOException {
        Report report = report();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        report.writeWorkbook(out);

        assertThat(SimulatedResults.csv(report, "Provenance")).contains("Started by,\"'=HYPERLINK(\"\"x\"\")\"");
        try (ReadableWorkbook workbook = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            List<org.dhatim.fastexcel.reader.Cell> cells = new ArrayList<>();
            for (var sheet : workbook.getSheets().toList()) {
                sheet.read()
                        .forEach(row -> row.stream().filter(Objects::nonNull).forEach(cells::add));
            }
            assertThat(cells)
                    .noneMatch(cell -> cell.getType() == CellType.FORMULA)
                    .anyMatch(cell ->
                            cell.getType() == CellType.STRING && cell.getText().equals(FORMULA))
                    .anyMatch(cell -> cell.getType() == CellType.NUMBER);
        }
    }
}
