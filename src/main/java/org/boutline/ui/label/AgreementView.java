package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.agreement.Agreement;
import org.boutline.core.agreement.BoutMatch;
import org.boutline.core.agreement.Figure;
import org.boutline.server.access.Right;
import org.boutline.server.study.Schemes;
import org.boutline.server.study.Subjects;
import org.boutline.server.team.AgreementReport;
import org.boutline.server.team.Agreements;
import org.boutline.ui.kit.Drawing;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** How well the annotators agree, and the way to settle where they do not. */
@Route("studies/:study/agreement")
public class AgreementView extends StudyScreen {
    @Inject
    Agreements agreements;

    @Inject
    Schemes schemes;

    @Inject
    Subjects subjects;

    private Agreements.Query query = Agreements.Query.DEFAULT;

    public AgreementView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        AgreementReport report = agreements.report(actor(), studyId(), query);
        Agreement agreement = report.agreement();
        heading("Agreement", "");
        if (report.annotators().size() > 1) {
            add(controls(report));
        }
        if (agreement.units() == 0) {
            add(Parts.empty(
                    VaadinIcon.SCALE,
                    "Nothing to compare yet",
                    (query.overImages() ? "No released image was" : "No time was")
                            + " labelled by two annotators. Figures appear once a checked task and its second opinion are both submitted, or after importing labels with an annotator column.",
                    Parts.linkButton(path("tasks"), "Tasks")));
            return;
        }
        String unit = query.overImages() ? "Images" : "Epochs";
        add(
                Parts.div(
                        "steps",
                        headline("Percent agreement", agreement.percent(), 1),
                        headline("Fleiss' kappa", agreement.fleissKappa(), 2),
                        headline("Krippendorff's alpha", agreement.krippendorffAlpha(), 2),
                        Parts.div(
                                "card",
                                Parts.muted(unit + " compared"),
                                Parts.div(
                                        "figure", new Text(String.format(Locale.ENGLISH, "%,d", agreement.units()))))),
                Parts.muted(report.basis() + " " + agreement.intervals()));
        Listing<Agreement.OfSubject> bySubject = Listing.of(agreement.subjects())
                .text("Subject", Agreement.OfSubject::subject)
                .text(unit, each -> Long.toString(each.units()))
                .text("Percent", each -> text(each.percent(), 1))
                .text("Fleiss' kappa", each -> text(each.fleissKappa(), 2))
                .text("Alpha", each -> text(each.krippendorffAlpha(), 2));
        if (manages()) {
            bySubject.part(
                    "",
                    "8rem",
                    each -> Parts.small(
                            "Adjudicate",
                            () -> Parts.go(timeline(subjects.idOf(actor(), studyId(), each.subject()), "adjudicate"))));
        }
        add(
                Parts.card("By subject", bySubject),
                pairs(agreement, unit),
                Parts.card(
                        "By label",
                        Listing.of(agreement.labels())
                                .text("Label", Agreement.OfLabel::label)
                                .text(unit + " given it", each -> Long.toString(each.units()))
                                .text("Percent", each -> each.units() == 0 ? "" : text(each.percent(), 1))
                                .text("Fleiss' kappa", each -> each.units() == 0 ? "" : text(each.fleissKappa(), 2))
                                .prose("Alpha", each -> text(each.krippendorffAlpha(), 2))));
        add(Parts.div("card", Drawing.of(AgreementCharts.of(report, unit), zone())));
    }

    private Component controls(AgreementReport report) {
        Select<String> layer = Fields.select(
                "Layer",
                schemes.get(actor(), studyId()).layers().stream()
                        .map(each -> each.name)
                        .toList(),
                name -> name,
                report.layer());
        Select<Boolean> over = Fields.select(
                "Compare", List.of(false, true), images -> images ? "At each image" : "Over time", query.overImages());
        Select<Double> epoch = Fields.select(
                "Epoch", List.of(0.1, 1.0, 5.0, 10.0, 15.0, 30.0, 60.0), Formats::duration, query.epochSeconds());
        epoch.setEnabled(!query.overImages());
        Select<Boolean> uncodable = Fields.select(
                "Uncodable time",
                List.of(false, true),
                counted -> counted ? "Counts as a label" : "Is left out",
                query.countUncodable());
        Stream.of(layer, over, epoch, uncodable)
                .forEach(field -> field.addValueChangeListener(_ -> {
                    query = new Agreements.Query(
                            layer.getValue(), epoch.getValue(), over.getValue(), uncodable.getValue());
                    refresh();
                }));
        return Parts.row(layer, over, epoch, uncodable);
    }

    private static Component pairs(Agreement agreement, String unit) {
        return Parts.card(
                "By pair",
                Listing.of(agreement.pairs())
                        .text("Annotators", pair -> pair.a() + " and " + pair.b())
                        .text(unit, pair -> Long.toString(pair.units()))
                        .text("Percent", pair -> text(pair.percent(), 1))
                        .text("Cohen's kappa", pair -> text(pair.cohenKappa(), 2))
                        .text(
                                "Bout overlap",
                                pair -> pair.bouts() == null
                                        ? Formats.NONE
                                        : Formats.fixed(pair.bouts().meanOverlap(), 2))
                        .text(
                                "Matched",
                                pair -> pair.bouts() == null
                                        ? Formats.NONE
                                        : Formats.number(pair.bouts().matchedPercent(), 0) + "%")
                        .text(
                                "Boundaries differ",
                                pair -> Optional.ofNullable(pair.bouts())
                                        .map(BoutMatch.Summary::medianBoundarySeconds)
                                        .map(Formats::duration)
                                        .orElse(Formats.NONE)),
                Parts.muted(
                        "A bout's overlap is the time it shares with the other's best-fitting bout of that label, over their joint time."
                                + " From 0.5 on it is matched. The boundary difference is the median over matched bouts."));
    }

    private static Component headline(String title, Figure figure, int decimals) {
        String note = figure.undefined() != null
                ? figure.undefined()
                : figure.low() == null
                        ? "Too little data for an interval"
                        : "95% interval " + interval(figure, decimals);
        return Parts.div(
                "card",
                Parts.muted(title),
                Parts.div("figure", new Text(Formats.fixed(figure.value(), decimals))),
                Parts.muted(note));
    }

    private static String text(Figure figure, int decimals) {
        return figure.undefined() != null
                ? figure.undefined()
                : Formats.fixed(figure.value(), decimals)
                        + (figure.low() == null ? "" : " (" + interval(figure, decimals) + ")");
    }

    private static String interval(Figure figure, int decimals) {
        return Formats.fixed(figure.low(), decimals) + " to " + Formats.fixed(figure.high(), decimals);
    }
}
