package org.boutline.server.imports;

import jakarta.enterprise.inject.spi.CDI;
import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.interview.Question;
import org.boutline.server.access.Actor;

/** One file on its way in, as a coordinator takes it through the page. */
public final class Importing {
    private final Imports imports = CDI.current().select(Imports.class).get();
    private final Actor actor;
    private final long study;
    private ImportRequest request;

    public Importing(Actor actor, long study, ImportRequest request) {
        this.actor = actor;
        this.study = study;
        this.request = request;
    }

    public Importing forVisit(long visit) {
        request = request.forVisit(visit);
        return this;
    }

    public ImportPreview preview() {
        return imports.preview(actor, study, request);
    }

    public List<String> open() {
        return preview().questions().stream()
                .filter(Question::isOpen)
                .map(Question::title)
                .toList();
    }

    public Question question(String title) {
        return preview().questions().stream()
                .filter(question -> question.title().equals(title))
                .reduce((_, last) -> last)
                .orElseThrow(() -> new AssertionError("Nothing is asked about " + title + " in " + preview()));
    }

    /** @param shown how the option begins, or what is typed */
    public Importing answer(String title, String shown) {
        Question question = question(title);
        request = request.answering(
                question.key(),
                question.options().isEmpty()
                        ? shown
                        : question.options().stream()
                                .filter(option -> option.text().startsWith(shown))
                                .findFirst()
                                .orElseThrow()
                                .value());
        return this;
    }

    public PastImport confirm() {
        return confirm(preview());
    }

    public PastImport confirm(ImportPreview seen) {
        return imports.confirm(actor, study, request, seen.seal());
    }

    public static List<String> words(List<Change> changes) {
        return changes.stream()
                .map(change -> change.verb() + " " + change.what()
                        + change.values().stream()
                                .map(value -> "; " + value.words())
                                .collect(Collectors.joining()))
                .toList();
    }
}
