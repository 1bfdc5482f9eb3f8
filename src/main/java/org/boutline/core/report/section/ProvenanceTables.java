package org.boutline.core.report.section;

import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.MethodChoices;
import org.boutline.core.report.results.NamedResult;

/** What is needed to repeat a run. */
public final class ProvenanceTables {
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm (VV)", Locale.ENGLISH);

    private ProvenanceTables() {}

    static String started(ReportInput input) {
        return TIME.format(input.provenance().started().atZone(input.zone()));
    }

    static Block run(ReportInput input) {
        ReportInput.Provenance run = input.provenance();
        TableBuilder table = new TableBuilder(Column.text("Item"), Column.text("Value"))
                .row("Study", input.studyName() + (input.simulated() ? " (simulated)" : ""));
        if (!input.credit().isBlank()) {
            table.row("Data credit", input.credit());
        }
        return table.row("Run", run.run())
                .row("Started", started(input))
                .row("Started by", run.startedBy())
                .row("Software", "Boutline " + run.softwareVersion())
                .row("Revision of the labels", run.labelRevision())
                .row("Fingerprint of the labels", run.labelsHash())
                .row("Recordings", run.recordings())
                .row("Fingerprint of the recordings", run.recordingsHash())
                .build("Provenance", "The same labels, recordings, settings and software give the same numbers again.");
    }

    static Block settings(NamedResult chosen) {
        MethodChoices recipe = chosen.recipe();
        TableBuilder table = new TableBuilder(
                        Column.text("Setting"), Column.text("Value"), Column.text("Name in scripts"))
                .row("Method", recipe.methodTitle(), chosen.result().method())
                .row("Placements", String.join(", ", chosen.result().placements()), "placements")
                .row("Validation", recipe.validationTitle(), chosen.result().validation());
        recipe.keys().stream()
                .filter(key -> !recipe.value(key).isEmpty())
                .forEach(key -> table.row(recipe.label(key), recipe.value(key), key));
        return table.build("Settings", chosen.name() + ". Settings that were left empty are not listed.");
    }

    public static String subtitle(ReportInput input) {
        return "%s%s · run %s · %s"
                .formatted(
                        input.studyName(),
                        input.simulated() ? " (simulated)" : "",
                        input.provenance().run(),
                        started(input));
    }
}
