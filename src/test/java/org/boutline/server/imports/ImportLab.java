package org.boutline.server.imports;

import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import org.boutline.SimulatedFolder;
import org.boutline.server.Lab;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.BeforeEach;

/** An empty study to import into. */
abstract class ImportLab extends Lab {
    @Inject
    ImportHistory history;

    @Inject
    Audit audit;

    @Inject
    LabelSets sets;

    @Inject
    Labelling labelling;

    Person owner;
    long study;

    @BeforeEach
    void startAStudy() {
        owner = person();
        study = studies.create(owner.actor(), "Imports", ZoneId.of("Europe/Berlin")).id;
    }

    Importing give(ImportKind kind, String table) {
        return importing(owner, study, kind, "table.csv", table);
    }

    /** Returns what it did, in words. */
    List<String> undo(PastImport past) {
        ImportHistory.Undoing undoing = history.preview(owner.actor(), past.id());
        history.undo(owner.actor(), past.id(), undoing.seal());
        return Importing.words(undoing.changes());
    }

    List<SubjectDetails> enrolled() {
        return subjects.list(owner.actor(), study).stream()
                .map(Subject::details)
                .toList();
    }

    long idOf(String code) {
        return subjects.idOf(owner.actor(), study, code);
    }

    List<String> log() {
        return audit.events(owner.actor(), study, Audit.Filter.ALL, 0, 100).stream()
                .map(Audit.Event::detail)
                .toList();
    }

    Scheme scheme() {
        return schemes.get(owner.actor(), study);
    }

    /** As "layer: label", the built-in ones aside. */
    List<String> labels() {
        Scheme scheme = scheme();
        return scheme.labels().stream()
                .filter(label -> !label.uncodable)
                .map(label -> scheme.layerOf(label.id).name + ": " + label.name)
                .toList();
    }

    /** Of all sets, as "label from-to" in minutes after the simulated start, which is 10:00 in Berlin. */
    List<String> bouts(String code) {
        Scheme scheme = scheme();
        return sets.list(owner.actor(), study).stream()
                .flatMap(set -> labelling.bouts(owner.actor(), idOf(code), set.set().id).stream())
                .map(bout ->
                        scheme.label(bout.label()).name + " " + minutes(bout.startUs()) + "-" + minutes(bout.endUs()))
                .toList();
    }

    private static long minutes(long us) {
        return Math.round((us - SimulatedFolder.START_US) / 60e6);
    }
}
