package org.boutline.ui.analysis;

import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.evaluation.Preset;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.evaluation.validation.Validation;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.Form;
import org.boutline.core.method.Method;
import org.boutline.core.method.catalog.Methods;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subjects;
import org.boutline.server.training.Runs;
import org.boutline.ui.kit.ConsentNotice;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.Unsaved;

/** The form that starts a run. Its fields derive from what methods and validations say of their settings. */
@Route("studies/:study/runs/new")
public class NewRunView extends StudyScreen {
    @Inject
    Runs runs;

    @Inject
    Subjects subjects;

    public NewRunView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        Runs.Choices choices = runs.choices(actor(), studyId());
        if (choices.placements().isEmpty() || choices.activities().isEmpty()) {
            heading("New run", "");
            add(Parts.empty(
                    VaadinIcon.BAR_CHART,
                    "Nothing to train on yet",
                    "A run needs confirmed recordings, and labels for some of their time.",
                    Parts.linkButton(path("recordings"), "Recordings"),
                    Parts.linkButton(path("labels"), "Label sets")));
            return;
        }
        RunSpec like = query("like").matches("\\d{1,18}")
                ? runs.get(actor(), Long.parseLong(query("like"))).run().spec()
                : new RunSpec(
                        Methods.ALL.getFirst().id(),
                        List.of(),
                        Validations.ALL.getFirst().id(),
                        Map.of());
        Consent.Split enrolled = Consent.split(subjects.list(actor(), studyId()));
        SnippetPicker picker = new SnippetPicker(enrolled.usable(), zone());
        MultiSelectComboBox<Method> methods = Fields.wide(Fields.helped(
                Fields.several("Methods", Methods.ALL, Method::title),
                "Choose several to compare them on the same folds."));
        methods.setValue(Arrays.stream(like.method().split(","))
                .map(id -> Methods.byId(id.strip()))
                .toList());
        Select<Validation> validation = Fields.wide(
                Fields.select("Validation", Validations.ALL, Validation::title, Validations.byId(like.validation())));
        PlacementSets placements = new PlacementSets(choices.placements(), like.placements());
        SettingsForm methodSettings = new SettingsForm(choices, picker, like.settings(), true);
        SettingsForm validationSettings = new SettingsForm(choices, picker, like.settings(), false);
        SettingsForm runSettings = new SettingsForm(choices, picker, like.settings(), false);
        runSettings.show(RunSettings.ALL);
        Div advice = Parts.div("stack");
        Div about = Parts.div("stack");
        Details tuning = new Details(
                "Settings of the method",
                Parts.muted(
                        "Leave them as they are, or give several values to compare those: tick them, or type numbers with commas between."),
                methodSettings);
        // A run that is copied keeps its form, which must not go unseen.
        tuning.setOpened(like.settings().containsKey(Form.SETTING.key()));
        Runnable follow = () -> {
            List<Method> chosen =
                    Methods.ALL.stream().filter(methods.getValue()::contains).toList();
            about.removeAll();
            for (Method method : chosen) {
                about.add(Parts.muted((chosen.size() > 1 ? method.title() + ": " : "") + method.description() + " "
                        + method.citation()));
                if (method.paperTask().isPresent()) {
                    about.add(Parts.row(Parts.small(
                            "Use its paper's task",
                            () -> usePreset(method, choices, validation, runSettings, advice))));
                }
            }
            validation.setHelperText(validation.getValue().description());
            validationSettings.show(validation.getValue().settings());
            methodSettings.show(chosen.stream()
                    .flatMap(method -> method.settings().stream())
                    .filter(setting -> !validation.getValue().settings().contains(setting))
                    .toList());
        };
        methods.addValueChangeListener(_ -> follow.run());
        validation.addValueChangeListener(_ -> follow.run());
        follow.run();
        Div refusal = Parts.div("callout bad");
        refusal.setVisible(false);
        Supplier<RunSpec> form = () -> {
            Map<String, String> settings = new LinkedHashMap<>();
            Stream.of(runSettings, validationSettings, methodSettings).forEach(part -> settings.putAll(part.values()));
            String ids = Methods.ALL.stream()
                    .filter(methods.getValue()::contains)
                    .map(Method::id)
                    .collect(Collectors.joining(","));
            return new RunSpec(ids, placements.sets(), validation.getValue().id(), settings);
        };
        Actor actor = actor();
        long studyId = studyId();
        EstimatePanel estimate = new EstimatePanel(form, spec -> runs.estimate(actor, studyId, spec), proposal -> {
            Validation proposed = Validations.byId(proposal.validation());
            // Another validation may have left a value under the same key.
            proposed.settings().forEach(setting -> validationSettings.enter(Map.of(setting.key(), "")));
            validation.setValue(proposed);
        });
        heading("New run", "The defaults suit most studies.", Parts.primary("Start the run", () -> {
            try {
                var _ = Fields.needed(methods);
                long runId = runs.start(actor(), studyId(), form.get()).id;
                Unsaved.forget();
                Parts.go(path("runs/" + runId));
            } catch (BadInputException | Refusal cannotWork) {
                refusal.setText(Parts.explain(cannotWork));
                refusal.setVisible(true);
            }
        }));
        add(ConsentNotice.of(enrolled));
        add(
                refusal,
                estimate,
                Unsaved.form(Parts.div(
                        "columns",
                        Parts.div(
                                "stack",
                                Parts.card("How to learn", Parts.div("form", methods), about, advice, tuning),
                                Parts.card("Which placements", placements)),
                        Parts.div(
                                "stack",
                                Parts.card("How to test", Parts.div("form", validation), validationSettings),
                                Parts.card("Which data", runSettings)))));
    }

    private static void usePreset(
            Method method, Runs.Choices choices, Select<Validation> validation, SettingsForm runSettings, Div advice) {
        advice.removeAll();
        Preset preset;
        try {
            preset =
                    Preset.of(method, choices.scheme(), runSettings.values().getOrDefault(RunSettings.LAYER.key(), ""));
            advice.add(Parts.callout(
                    "The validation, activities and measure are now those of the paper behind “%s”. %s"
                            .formatted(method.title(), preset.advice()),
                    Parts.Tone.INFO));
        } catch (BadInputException noSuchClasses) {
            preset = Preset.withoutClasses(method);
            advice.add(Parts.callout(
                    "Only the validation and measure are now those of the paper behind “%s”. %s"
                            .formatted(method.title(), Parts.explain(noSuchClasses)),
                    Parts.Tone.WARNING));
        }
        if (method.settings().contains(Form.SETTING)) {
            advice.add(
                    Parts.muted(
                            "To run the method itself as in the paper, open its settings below and choose the form “As published”."));
        }
        validation.setValue(Validations.byId(preset.validation()));
        runSettings.enter(preset.settings());
        runSettings.show(RunSettings.ALL);
    }
}
