package org.boutline.ui.protocol;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.details.Details;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boutline.server.access.Right;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.study.Placements;
import org.boutline.server.study.Schemes;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.TemplateDialog;

/** A study's protocols. */
@Route("studies/:study/protocols")
public class ProtocolsView extends StudyScreen {
    @Inject
    Protocols protocols;

    @Inject
    Schemes schemes;

    @Inject
    Placements placements;

    public ProtocolsView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        List<Protocols.Entry> all = protocols.list(actor(), studyId());
        Menu templates = new Menu("Add from a template");
        ProtocolPlan.Template.ALL.forEach(
                template -> templates.item(template.plan().name(), () -> addFrom(template)));
        Component[] actions = forCoordinators(
                templates,
                Parts.primary(
                        "New protocol",
                        () -> edit(
                                new ProtocolPlan("", 2, 0, List.of(), List.of()),
                                plan -> protocols.add(actor(), studyId(), plan))));
        String lead =
                "A protocol lists what a subject does, step by step, and which devices they wear. Timing its steps at a visit labels the data.";
        if (all.isEmpty()) {
            heading("Protocols", "");
            add(Parts.empty(VaadinIcon.CLIPBOARD_TEXT, "No protocols yet", lead, actions));
            return;
        }
        heading("Protocols", lead, actions);
        all.forEach(entry -> add(card(entry)));
    }

    private void addFrom(ProtocolPlan.Template template) {
        TemplateDialog.ask(
                template.plan().name(),
                Map.of("Protocol", Formats.count(template.plan().steps().size(), "step")),
                protocols.preview(actor(), studyId(), template),
                changing(() -> protocols.add(actor(), studyId(), template)));
    }

    private Component card(Protocols.Entry entry) {
        ProtocolPlan plan = entry.plan();
        Div header = Parts.row(new H2(plan.name()));
        header.add(forCoordinators(
                Parts.small("Edit", () -> edit(plan, changed -> protocols.update(actor(), entry.id(), changed))),
                Parts.small(
                        "Delete",
                        () -> new FormDialog("Delete " + plan.name() + "?")
                                .askGravely("Delete", changing(() -> protocols.delete(actor(), entry.id()))))));
        Div devices = Parts.row(
                Parts.badge("About " + Formats.duration((double) plan.length().toSeconds()), Parts.Tone.INFO));
        plan.devices()
                .forEach(device -> devices.add(
                        Parts.badge(device.placement() + ": " + device.kind().title(), Parts.Tone.PLAIN)));
        Div card = Parts.div("card", header, devices);
        if (!plan.steps().isEmpty()) {
            List<ProtocolPlan.Step> steps = plan.steps();
            card.add(new Details(
                    Formats.count(steps.size(), "step") + ", trimmed by " + Formats.duration(plan.trimSeconds())
                            + " at each end",
                    Listing.of(IntStream.range(0, steps.size()).boxed().toList())
                            .text("Step", i -> (i + 1) + ". " + steps.get(i).activity())
                            .prose("Instructions", i -> steps.get(i).instructions())
                            .text("Amount", i -> ProtocolForm.amount(steps.get(i)))
                            .text("Rest", i -> Formats.duration(steps.get(i).restSeconds()))));
        }
        return card;
    }

    private void edit(ProtocolPlan plan, Consumer<ProtocolPlan> save) {
        new ProtocolForm(
                        schemes.get(actor(), studyId()).labels().stream()
                                .filter(label -> !label.uncodable && !label.retired)
                                .map(label -> label.name)
                                .toList(),
                        placements.list(actor(), studyId()).stream()
                                .map(placement -> placement.name)
                                .toList())
                .ask(plan, save.andThen(_ -> refresh()));
    }
}
