package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Durations;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.core.time.TimeWords;
import org.boutline.server.Sql;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;

/** Stores bouts for an import, and takes that back. */
@ApplicationScoped
class BoutWriter {
    private static final String BOUT = "bout";
    private static final String STRETCH = "labelled span";
    private static final int MOST_LISTED = 30;

    @Inject
    BoutStore bouts;

    @Inject
    LabelSets sets;

    @Inject
    Sql sql;

    /** The set of this name, which is added if it is new. */
    LabelSet set(LabelSource source, String name, Ledger ledger) {
        List<LabelSet> before = LabelSet.of(ledger.study.id);
        LabelSet set = sets.named(ledger.study.id, source, name);
        if (!before.contains(set)) {
            ledger.add(
                    Change.of(Change.Effect.ADDED, "label set", set.name, List.of()),
                    Step.of(Step.Kind.SET_ADDED, set.id));
        }
        return set;
    }

    /** Over whatever the bouts collide with. */
    void paint(LabelSet set, Subject subject, List<LabelledBout> painted, Scheme scheme, Ledger ledger) {
        List<LabelledBout> before = bouts.current(set.id, subject.id);
        edit(
                set,
                subject,
                Edit.between("Imported from a file", before, BoutStore.painted(before, painted, scheme)),
                scheme,
                ledger);
    }

    /** Tells an edit as the bouts that it brings, and as the labelled time that it changes, with old beside new. */
    void edit(LabelSet set, Subject subject, Edit edit, Scheme scheme, Ledger ledger) {
        if (edit.isEmpty()) {
            return;
        }
        List<LabelledBout> lost = LabelledBout.less(edit.remove(), edit.add());
        List<LabelledBout> gained = LabelledBout.less(edit.add(), edit.remove());
        ZoneId zone = ledger.study.zone();
        if (!gained.isEmpty()) {
            ledger.add(new Change(
                    Change.Effect.ADDED,
                    BOUT,
                    gained.size(),
                    subject.code,
                    subject.id,
                    List.of(new Audit.Value("in " + set.name, "", extent(gained, zone)))));
        }
        if (!lost.isEmpty()) {
            ledger.add(
                    gained.isEmpty()
                            ? new Change(
                                    Change.Effect.REMOVED,
                                    BOUT,
                                    lost.size(),
                                    subject.code,
                                    subject.id,
                                    List.of(new Audit.Value("in " + set.name, extent(lost, zone), "")))
                            : new Change(
                                    Change.Effect.CHANGED,
                                    BOUT,
                                    lost.size(),
                                    subject.code,
                                    subject.id,
                                    replaced(lost, gained, scheme, zone)));
        }
        if (lost.isEmpty() && gained.isEmpty()) {
            ledger.add(new Change(
                    Change.Effect.CHANGED,
                    BOUT,
                    edit.remove().size(),
                    subject.code,
                    subject.id,
                    Change.because("The same labels, cut into bouts anew.")));
        }
        ledger.cover(LabelledBout.named(edit.remove(), scheme).stream()
                        .mapToLong(Bout::hashCode)
                        .sum() + " "
                + LabelledBout.named(edit.add(), scheme).stream()
                        .mapToLong(Bout::hashCode)
                        .sum());
        if (!ledger.trial) {
            ledger.steps.add(
                    Step.of(Step.Kind.BOUTS_EDITED, bouts.apply(ledger.actor, set.id, subject.id, edit, scheme)));
        }
    }

    void undo(List<Step> steps, Ledger ledger) {
        Scheme scheme = Scheme.of(ledger.study.id);
        Step.only(steps, Step.Kind.BOUTS_EDITED).reversed().forEach(step -> revert(step.target(), scheme, ledger));
        for (Step step : Step.only(steps, Step.Kind.SET_ADDED)) {
            LabelSet set = LabelSet.get(step.target());
            boolean used = Task.count("referenceSetId", set.id) > 0
                    || sql.number("select count(*) from bout where set_id = ? and removed_in is null", set.id) > 0;
            if (used) {
                ledger.add(
                        Change.of(Change.Effect.KEPT, "label set", set.name, Change.because("It holds later work.")));
            } else {
                sql.update("delete from label_set where id = ?", set.id);
                ledger.add(Change.of(Change.Effect.REMOVED, "label set", set.name, List.of()));
            }
        }
    }

    /** Time that has been edited since stays as it is now. */
    private void revert(long revision, Scheme scheme, Ledger ledger) {
        LabelSet set = LabelSet.get(sql.number("select set_id from label_change where id = ?", revision));
        Subject subject = Subject.get(sql.number("select subject_id from label_change where id = ?", revision));
        List<LabelledBout> after = bouts.asOf(set.id, subject.id, revision);
        List<LabelledBout> now = bouts.current(set.id, subject.id);
        Edit back = Edit.between("Undid an import", after, bouts.asOf(set.id, subject.id, revision - 1));
        if (!Set.copyOf(now).containsAll(back.remove())
                && sql.number(
                                "select count(*) from clock_change k join label_change c using (subject_id) where c.id = ? and k.at > c.at",
                                revision)
                        > 0) {
            ledger.add(Change.of(
                    Change.Effect.KEPT,
                    STRETCH,
                    subject,
                    Change.because(
                            "Its labels may have moved with a clock since. Undo that change of the clock first.")));
            return;
        }
        List<Interval> since = Edit.between("", after, now).changedTime();
        List<Interval> spared = Intervals.intersect(since, back.changedTime());
        List<LabelledBout> target = new ArrayList<>(now);
        if (spared.isEmpty() && Set.copyOf(now).containsAll(back.remove())) {
            target.removeAll(Set.copyOf(back.remove()));
            target.addAll(back.add());
        } else {
            target = new ArrayList<>(
                    LabelledBout.less(now, LabelledBout.outside(LabelledBout.less(back.remove(), back.add()), since)));
            target.addAll(LabelledBout.outside(LabelledBout.less(back.add(), back.remove()), since));
        }
        if (BoutStore.firstCollision(target, scheme).isPresent()) {
            ledger.add(Change.of(
                    Change.Effect.KEPT,
                    STRETCH,
                    subject,
                    Change.because("The earlier labels no longer fit the scheme's layers.")));
            return;
        }
        edit(set, subject, Edit.between(back.summary(), now, target), scheme, ledger);
        if (!spared.isEmpty()) {
            ledger.add(Change.of(
                    Change.Effect.KEPT,
                    STRETCH,
                    subject,
                    Change.because(duration(spared) + " of it has been edited since.")));
        }
    }

    private static String extent(List<LabelledBout> some, ZoneId zone) {
        List<Interval> spans = some.stream().map(LabelledBout::span).toList();
        return duration(spans) + ", within "
                + TimeWords.words(spans.stream().reduce(Interval::hull).orElseThrow(), zone);
    }

    private static List<Audit.Value> replaced(
            List<LabelledBout> lost, List<LabelledBout> gained, Scheme scheme, ZoneId zone) {
        List<Audit.Value> values = new ArrayList<>();
        for (LabelledBout old : lost.subList(0, Math.min(MOST_LISTED, lost.size()))) {
            values.add(new Audit.Value(
                    TimeWords.words(old.span(), zone),
                    scheme.label(old.label()).name,
                    gained.stream()
                            .filter(bout -> bout.span().overlaps(old.span())
                                    && scheme.layerOf(bout.label()).equals(scheme.layerOf(old.label())))
                            .map(bout -> scheme.label(bout.label()).name)
                            .distinct()
                            .collect(Collectors.joining(", "))));
        }
        if (lost.size() > MOST_LISTED) {
            values.add(new Audit.Value("", "", "and " + (lost.size() - MOST_LISTED) + " more"));
        }
        return values;
    }

    private static String duration(List<Interval> spans) {
        return Durations.inWords(Micros.toSeconds(Intervals.totalUs(spans)));
    }
}
