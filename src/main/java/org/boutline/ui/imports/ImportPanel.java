package org.boutline.ui.imports;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.interview.Question;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.imports.ImportPreview;
import org.boutline.server.imports.ImportRequest;
import org.boutline.server.imports.Imports;
import org.boutline.server.imports.PastImport;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.kit.Unsaved;
import org.jspecify.annotations.Nullable;

/** One import from its file to its confirmation: how the file is understood, what it asks, and what it would change. */
final class ImportPanel extends Div {
    private static final int MOST_PROBLEMS = 50;

    private final Imports imports;
    private final Actor actor = SignedIn.actor();
    private final long studyId;
    private final ImportKind kind;
    private final @Nullable Long visitId;
    private final Consumer<PastImport> onDone;
    private final Div messages = Parts.div("stack");
    private final Map<Question.Topic, QuestionCard> cards = new EnumMap<>(Question.Topic.class);
    private final Div changes = Parts.div("card changes");
    private final Span status = new Span();
    private final Button confirm = Parts.primary("Import", this::confirm);
    private final Button look = Parts.button(
            "",
            () -> getElement()
                    .executeJs(
                            "this.querySelector('.callout.bad, .question.open, .changes').scrollIntoView({block: 'center'})"));
    private final Div body = Parts.div("stack import");
    private @Nullable ImportRequest request;
    private @Nullable Long dictionaryId;
    private String seal = "";

    ImportPanel(Imports imports, Study study, ImportKind kind, @Nullable Long visitId, Consumer<PastImport> onDone) {
        this.imports = imports;
        this.studyId = study.id;
        this.kind = kind;
        this.visitId = visitId;
        this.onDone = onDone;
        addClassName("stack");
        for (Question.Topic topic : Question.Topic.values()) {
            cards.put(topic, new QuestionCard(title(topic), study.zone(), this::answer));
        }
        status.getElement().setAttribute("role", "status");
        body.add(messages);
        Stream.of(Question.Topic.DOUBT, Question.Topic.READING, Question.Topic.NAME, Question.Topic.COLUMN)
                .forEach(topic -> body.add(cards.get(topic)));
        body.add(changes, Parts.div("card confirm-bar", status, Parts.row(look, confirm)));
        body.setVisible(false);
        add(
                kind == ImportKind.SUBJECTS
                        ? FileDrop.many(
                                "Drop a CSV or Excel file here, with its data dictionary if it is from REDCap",
                                this::take)
                        : FileDrop.one("Drop the file here", upload -> take(List.of(upload))),
                body);
        addDetachListener(_ -> {
            discard(request == null ? null : request.uploadId());
            discard(dictionaryId);
        });
    }

    /** A new table takes the place of the one before, and so does a new dictionary. */
    private void take(List<Long> uploads) {
        Map<Boolean, List<Long>> sorted = uploads.stream()
                .collect(Collectors.partitioningBy(
                        upload -> kind == ImportKind.SUBJECTS && imports.isDictionary(actor, studyId, upload)));
        if (sorted.values().stream().anyMatch(alike -> alike.size() > 1)) {
            uploads.forEach(this::discard);
            Parts.warn("Give one table at a time. Only a REDCap data dictionary can go with it.");
            return;
        }
        for (long dictionary : sorted.getOrDefault(true, List.of())) {
            discard(Objects.equals(dictionaryId, dictionary) ? null : dictionaryId);
            dictionaryId = dictionary;
        }
        for (long table : sorted.getOrDefault(false, List.of())) {
            discard(request == null || request.uploadId() == table ? null : request.uploadId());
            request = ImportRequest.of(kind, table).forVisit(visitId);
            cards.values().forEach(card -> card.show(List.of()));
        }
        if (request == null) {
            Parts.inform("That is a data dictionary. Now give the export that it describes.");
        } else {
            request = request.withDictionary(dictionaryId);
            preview();
        }
    }

    private void answer(String key, String answer) {
        request = Objects.requireNonNull(request).answering(key, answer);
        preview();
    }

    private void preview() {
        // Should it fail, what is on show no longer holds.
        confirm.setEnabled(false);
        Unsaved.hold(this, true);
        ImportPreview preview = imports.preview(actor, studyId, Objects.requireNonNull(request));
        seal = preview.seal();
        showMessages(preview);
        cards.forEach((topic, card) -> card.show(preview.questions().stream()
                .filter(question -> question.topic() == topic)
                .toList()));
        changes.removeAll();
        changes.add(new H2("What will change"), ChangeTable.of(preview.changes()));
        changes.setVisible(!preview.changes().isEmpty());
        status.setText(preview.fileName() + ": " + status(preview));
        look.setText(preview.isReady() ? "See the changes" : "Show me");
        look.setVisible(preview.isReady()
                || preview.openQuestions() > 0
                || !preview.problems().isEmpty());
        confirm.setEnabled(preview.isReady());
        body.setVisible(true);
    }

    private void showMessages(ImportPreview preview) {
        messages.removeAll();
        List<Problem> problems = preview.problems();
        if (!problems.isEmpty()) {
            String some = problems.stream()
                    .limit(MOST_PROBLEMS)
                    .map(Problem::toString)
                    .collect(Collectors.joining("\n"));
            Div callout = Parts.callout(
                    some
                            + (problems.size() > MOST_PROBLEMS
                                    ? "\n" + (problems.size() - MOST_PROBLEMS) + " more are not listed."
                                    : ""),
                    Parts.Tone.BAD);
            callout.getElement().setAttribute("role", "alert");
            messages.add(callout);
        }
        preview.warnings().forEach(warning -> messages.add(Parts.callout(warning, Parts.Tone.WARNING)));
        if (!preview.notes().isEmpty()) {
            messages.add(Parts.callout(String.join("\n", preview.notes()), Parts.Tone.INFO));
        }
        messages.setVisible(messages.getComponentCount() > 0);
    }

    private void confirm() {
        if (request == null) {
            return;
        }
        PastImport done;
        try {
            done = imports.confirm(actor, studyId, request, seal);
        } catch (Refusal | BadInputException refused) {
            Parts.warn(Parts.explain(refused));
            preview();
            return;
        }
        request = null;
        dictionaryId = null;
        Unsaved.hold(this, false);
        onDone.accept(done);
    }

    private void discard(@Nullable Long upload) {
        try {
            if (upload != null) {
                imports.discard(actor, studyId, upload);
            }
        } catch (Refusal gone) {
            // Another tab has imported it, or the right to is gone. What is left expires.
        }
    }

    private static String status(ImportPreview preview) {
        if (!preview.problems().isEmpty()) {
            return "mend what is named above, then give the file again or change how it is read.";
        }
        if (preview.openQuestions() > 0) {
            return "answer the "
                    + (preview.openQuestions() == 1 ? "marked question" : preview.openQuestions() + " marked questions")
                    + " to see what will change.";
        }
        return preview.changes().isEmpty() ? "there is nothing to add or change." : preview.summary() + ".";
    }

    private static String title(Question.Topic topic) {
        return switch (topic) {
            case COLUMN -> "Columns";
            case READING -> "How it is read";
            case NAME -> "What its names stand for";
            case DOUBT -> "Is this right?";
        };
    }
}
