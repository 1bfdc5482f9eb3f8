package org.boutline.core.report;

import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A report. */
public final class Report {
    private final ReportInput input;

    private Report(ReportInput input) {
        this.input = input;
    }

    public static Report of(ReportInput input) {
        return new Report(input);
    }

    public List<Section> sections() {
        return List.of(new Section("summary", "Summary", false, false, _ -> List.of(scores())));
    }

    public View defaultView() {
        return new View(
                IntStream.range(0, input.results().size())
                        .boxed()
                        .max(Comparator.comparingDouble(i -> input.results()
                                .get(i)
                                .pooled()
                                .scores()
                                .macroF1()
                                .orElse(-1)))
                        .orElse(0),
                Metric.F1);
    }

    public List<String> resultNames() {
        return input.results().stream()
                .map(scored -> scored.result().method() + ", "
                        + String.join(" + ", scored.result().placements()))
                .toList();
    }

    public String page() {
        return "<!doctype html><meta charset=\"utf-8\"><style>" + Blocks.CSS + "</style><main class=\"report\">"
                + Html.text("h1", input.title()) + scores().html() + "</main>";
    }

    public void writeWorkbook(OutputStream out) {
        Spreadsheet.write(List.of(scores()), input.title(), out);
    }

    private Block.Table scores() {
        TableBuilder table = new TableBuilder(Column.text("Result"), Column.score("Macro-F1"));
        for (int i = 0; i < input.results().size(); i++) {
            table.row(
                    resultNames().get(i),
                    input.results().get(i).pooled().scores().macroF1());
        }
        return table.build("Scores", "");
    }
}
