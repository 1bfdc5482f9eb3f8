package org.boutline.core.report;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.method.Yardstick;
import org.boutline.core.report.render.Page;
import org.boutline.core.report.render.Spreadsheet;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.section.DataTables;
import org.boutline.core.report.section.ProvenanceTables;
import org.boutline.core.report.section.Sections;

/** The report of a run, or of several compared. The same input gives the same report. Safe for many threads. */
public final class Report {
    private final ReportInput input;
    private final Sections sections;
    private final Comparison comparison;

    private Report(ReportInput input, Map<String, String> categoryByActivity) {
        this.input = input;
        comparison = new Comparison(input.results());
        sections = new Sections(input, comparison, categoryByActivity);
    }

    public static Report of(ReportInput input) {
        return of(input, Map.of());
    }

    /** Also scores the study's own categories, such as the groups of its activities. */
    public static Report of(ReportInput input, Map<String, String> categoryByActivity) {
        return new Report(input, categoryByActivity);
    }

    public List<Section> sections() {
        return sections.all();
    }

    /** The result with the highest macro-F1, and F1. */
    public View defaultView() {
        return comparison
                .best(_ -> true)
                .map(best -> new View(
                        best.index(), best.recipe().yardstick() == Yardstick.MEAN_RECALL ? Metric.RECALL : Metric.F1))
                .orElse(new View(0, Metric.F1));
    }

    /** A distinct name for each result, in the order of the input. */
    public List<String> resultNames() {
        return comparison.all().stream().map(NamedResult::name).toList();
    }

    /** All sections in the default view, as one self-contained HTML page. */
    public String page() {
        return page(defaultView());
    }

    public String page(View view) {
        return Page.html(input.title(), ProvenanceTables.subtitle(input), sections(), view);
    }

    /** Writes all tables of the default view, and every result's figures in long form, as xlsx. */
    public void writeWorkbook(OutputStream out) {
        Stream<Block.Table> shown = sections().stream()
                .flatMap(section -> section.blocks(defaultView()).stream())
                .filter(Block.Table.class::isInstance)
                .map(Block.Table.class::cast);
        Spreadsheet.write(
                Stream.concat(shown, DataTables.of(comparison).stream()).toList(),
                input.title() + ", " + input.studyName(),
                out);
    }
}
