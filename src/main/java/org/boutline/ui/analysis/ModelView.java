package org.boutline.ui.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.report.DayPlots;
import org.boutline.core.report.DayTable;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.study.Activity;
import org.boutline.core.summary.ClassRoles;
import org.boutline.core.summary.DaySummary;
import org.boutline.server.access.Right;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.model.ModelErasure;
import org.boutline.server.model.Models;
import org.boutline.server.model.StudyModel;
import org.boutline.server.study.Consent;
import org.boutline.server.study.LabelColours;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Schemes;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.ConsentNotice;
import org.boutline.ui.kit.Downloads;
import org.boutline.ui.kit.Drawing;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.JobPanel;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** The study's model, and what it makes of each subject's days. */
@Route("studies/:study/model")
public class ModelView extends StudyScreen {
    private static final int MOST_JOBS = 3;

    @Inject
    Models models;

    @Inject
    Subjects subjects;

    @Inject
    Schemes schemes;

    @Inject
    Jobs jobs;

    @Inject
    ModelErasure erasure;

    public ModelView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        Optional<StudyModel> present = models.get(actor(), studyId());
        List<JobStatus> pending = models.pending(actor(), studyId());
        Button load = Parts.button("Load a model file", this::load);
        if (present.isEmpty()) {
            heading("Model", "");
            if (erasure.wasErased(actor(), studyId())) {
                add(Parts.callout(
                        "The study's model held signal of a subject who withdrew, so it was erased with its predictions. Start a new run, and choose a model from its report.",
                        Parts.Tone.WARNING));
            }
        } else {
            heading(
                    "Model",
                    "It labels every recording, suggests bouts to annotators, and sums up each day.",
                    load,
                    download());
        }
        pending.stream()
                .limit(MOST_JOBS)
                .forEach(job -> add(Parts.card(job.title(), new JobPanel(jobs, job, this::refresh))));
        if (present.isPresent()) {
            show(present.get());
        } else if (pending.isEmpty()) {
            add(Parts.empty(
                    VaadinIcon.MAGIC,
                    "No model is at work yet",
                    "Open a run's report and choose “Use as the study's model”, or load a model that another study made.",
                    Parts.linkButton(path("runs"), "Runs and reports"),
                    load));
        }
    }

    private Component download() {
        Component button = Downloads.button("Download the model", actor -> models.download(actor, studyId()));
        button.setVisible(models.downloadRefusal(actor(), studyId()).isEmpty());
        return button;
    }

    private void show(StudyModel model) {
        StudyModel.Card card = model.card();
        if (model.withdrawals > 0) {
            add(Parts.callout(
                    "This model was trained on " + Formats.count(model.withdrawals, "subject")
                            + " who withdrew. Train a new one from a new run.",
                    Parts.Tone.WARNING));
        }
        models.downloadRefusal(actor(), studyId()).ifPresent(reason -> add(Parts.callout(reason, Parts.Tone.WARNING)));
        Consent.Split enrolled = Consent.split(subjects.list(actor(), studyId()));
        add(ConsentNotice.of(enrolled));
        switch (models.testedBouts(actor(), studyId())) {
            case LONG_ONLY ->
                add(Parts.callout(
                        ScoredResult.LONG_BOUTS_ONLY
                                + " On everyday recordings, expect more errors than the run's report shows. To find out how many, label some everyday time and test on it.",
                        Parts.Tone.WARNING));
            case UNKNOWN ->
                add(Parts.callout(
                        "This study holds no test of this model. If it was tested on long bouts only, as in most lab protocols, free living, with its short bouts, will score lower.",
                        Parts.Tone.INFO));
            case ALSO_SHORT -> {}
        }
        SequencedMap<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "Method",
                Methods.byId(card.method()).title() + ", from " + card.origin() + ", "
                        + Formats.time(model.createdAt, zone()));
        facts.put(
                "Needs",
                card.ratesHz().entrySet().stream()
                        .map(need -> need.getKey() + " at " + Formats.number(need.getValue(), 1) + " Hz")
                        .collect(Collectors.joining(", ")));
        facts.put("Tells apart", card.classes().stream().map(Activity::name).collect(Collectors.joining(", ")));
        facts.put("Steps are counted in", String.join(", ", model.roles().walking()));
        facts.put("Sitting or lying", String.join(", ", model.roles().sittingOrLying()));
        List<Subject> all = enrolled.usable();
        add(Parts.div(
                "card",
                Parts.facts(facts),
                Parts.row(
                        Parts.button("Change what counts as walking or sitting", () -> editRoles(model)),
                        Parts.button("Apply to all subjects", changing(() -> models.applyTo(actor(), studyId(), all))),
                        Parts.linkButton(path("export"), "Export the daily summaries"))));
        if (!all.isEmpty()) {
            Div days = Parts.div("stack");
            ComboBox<Subject> subject = Fields.search("Subject", all, each -> each.code, null);
            subject.addValueChangeListener(
                    change -> subject.getOptionalValue().ifPresent(chosen -> showDays(days, chosen, card)));
            subject.setValue(all.getFirst());
            add(Parts.card("Day by day", Parts.row(subject), days));
        }
    }

    private void showDays(Div days, Subject subject, StudyModel.Card card) {
        Models.Output output = models.output(actor(), subject.id);
        days.removeAll();
        output.mismatches().forEach(mismatch -> days.add(Parts.callout(mismatch, Parts.Tone.WARNING)));
        if (!output.current()) {
            days.add(Parts.callout(
                    "The model has not been applied since this subject's recordings or details, or the time zone, changed.",
                    Parts.Tone.INFO,
                    Parts.small("Apply it now", changing(() -> models.applyTo(actor(), studyId(), List.of(subject))))));
        }
        if (output.days().isEmpty()) {
            days.add(Parts.muted("There is nothing to show for " + subject.code + " yet."));
            return;
        }
        double unfamiliarMinutes = output.days().stream()
                .map(DaySummary::unfamiliarMinutes)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .sum();
        if (unfamiliarMinutes > 0) {
            double wornMinutes =
                    output.days().stream().mapToDouble(DaySummary::wearMinutes).sum();
            days.add(Parts.callout(
                    "For %s of the %s worn, the signal of %s is unlike anything that the model was trained on. Up to a tenth is usual. The activities' minutes include that time, so look at any long stretch of it on the timeline before you rely on them."
                            .formatted(
                                    Formats.duration(60 * unfamiliarMinutes),
                                    Formats.duration(60 * wornMinutes),
                                    subject.code),
                    Parts.Tone.INFO));
        }
        Scheme scheme = schemes.get(actor(), studyId());
        Map<String, String> colours = new LinkedHashMap<>();
        card.classes()
                .forEach(activity -> colours.put(
                        activity.name(),
                        scheme.labelNamed(activity.name())
                                .map(label -> label.colour)
                                .orElse(LabelColours.of(scheme.labels().size() + colours.size()))));
        days.add(
                Drawing.of(DayPlots.strips(models.bouts(actor(), subject.id), zone(), colours)),
                Drawing.of(DayTable.block(
                        new LinkedHashMap<>(Map.of(subject.code, output.days())),
                        study().settings().validDayHours())),
                Parts.row(Parts.linkButton(timeline(subject.id, ""), "Show on the timeline")));
    }

    private void editRoles(StudyModel model) {
        List<String> classes =
                model.card().classes().stream().map(Activity::name).toList();
        MultiSelectComboBox<String> walking = Fields.wide(Fields.several("Count steps in", classes, name -> name));
        walking.setValue(model.roles().walking());
        MultiSelectComboBox<String> seated = Fields.wide(Fields.helped(
                Fields.several("Sitting or lying", classes, name -> name),
                "A change between these and the rest is a postural transition."));
        seated.setValue(model.roles().sittingOrLying());
        new FormDialog("What the classes mean", walking, seated)
                .ask(
                        "Save and recount",
                        changing(() -> models.setRoles(
                                actor(),
                                studyId(),
                                new ClassRoles(List.copyOf(walking.getValue()), List.copyOf(seated.getValue())))));
    }

    private void load() {
        FormDialog dialog = new FormDialog(
                "Load a model file",
                Parts.muted(
                        "It replaces the present model. Its placements and rates are checked against this study's."));
        dialog.with(FileDrop.one(
                        "Drop a .boutline-model file here",
                        upload -> dialog.submit(changing(() -> models.load(actor(), studyId(), upload)))))
                .tell();
    }
}
