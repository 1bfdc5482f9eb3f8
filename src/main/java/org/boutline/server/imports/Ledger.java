package org.boutline.server.imports;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.boutline.server.Json;
import org.boutline.server.Secrets;
import org.boutline.server.access.Actor;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Gathers what an import or its undoing does: in words for people, and as steps to take back. */
final class Ledger {
    final Actor actor;
    final Study study;

    /** All will be rolled back, so what is large need not be written. */
    final boolean trial;

    final List<Change> changes = new ArrayList<>();
    final List<Step> steps = new ArrayList<>();

    /** Those whose details changed. */
    final Set<Subject> described = new LinkedHashSet<>();

    private final StringBuilder unshown = new StringBuilder();

    Ledger(Actor actor, Study study, boolean trial) {
        this.actor = actor;
        this.study = study;
        this.trial = trial;
    }

    void add(Change change, Step... done) {
        changes.add(change);
        steps.addAll(List.of(done));
    }

    /** For what is stored but only summed up in the changes. */
    void cover(String digest) {
        unshown.append(digest);
    }

    /** It leaves out ids, which differ between a trial and the real thing. */
    String seal() {
        return Secrets.sha256(Json.write(changes.stream()
                        .map(change -> List.of(change.effect(), change.what(), change.values()))
                        .toList())
                + unshown);
    }
}
