package org.boutline.server.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Row;
import org.boutline.server.access.Account;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Member;
import org.boutline.server.access.Role;
import org.boutline.server.access.Team;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.team.Adjudication;
import org.boutline.server.team.Queues;
import org.boutline.server.team.TaskPlanner;
import org.boutline.server.team.Tasks;

/** Simulated annotators and a trainee, who label the free-living days with slips of their own. No one can sign in as them. */
@ApplicationScoped
class DemoTeam {
    private static final double BOUNDARY_SLIP_SECONDS = 25;
    private static final int ONE_SLIP_IN = 9;

    @Inject
    Accounts accounts;

    @Inject
    TaskPlanner planner;

    @Inject
    Labelling labelling;

    @Inject
    Queues queues;

    @Inject
    Tasks tasks;

    @Inject
    Team team;

    @Inject
    Adjudication adjudication;

    @Inject
    LabelSets sets;

    void add(Actor coordinator, Study study, SequencedMap<Long, List<Episode>> days) {
        List<Long> annotators = Stream.of("A", "B")
                .map(letter -> join(study, letter).accountId())
                .toList();
        annotators.forEach(id -> team.setCertified(coordinator, study.id, id, true));
        planner.plan(
                coordinator,
                study.id,
                new TaskPlanner.Order(List.copyOf(days.keySet()), TaskPlanner.Cut.VISIT, annotators, 100));
        Scheme scheme = Scheme.of(study.id);
        Random random = new Random(1);
        List<Task> submitted = new ArrayList<>();
        days.forEach((subjectId, day) ->
                Task.<Task>list("subjectId = ?1 order by accountId, startUs", subjectId).stream()
                        .filter(task -> task.span().overlaps(day.getFirst().span()))
                        .forEach(task -> submitted.add(perform(task, label(day, scheme, random)))));
        // The last subject's tasks are left for the coordinator to review.
        submitted.stream()
                .filter(task -> task.subjectId != days.lastEntry().getKey())
                .forEach(task -> tasks.accept(coordinator, task.id));
        long referenceSubject = submitted.get(annotators.size()).subjectId;
        adjudication.mergeAgreed(coordinator, referenceSubject);
        Actor trainee = join(study, "C");
        planner.assignReference(
                coordinator, trainee.accountId(), sets.consensus(study.id).id, referenceSubject, Interval.ALWAYS);
        perform(
                Task.<Task>list("accountId", trainee.accountId()).getFirst(),
                label(Objects.requireNonNull(days.get(referenceSubject)), scheme, random));
    }

    private Actor join(Study study, String letter) {
        Account account =
                accounts.add("simulated-" + study.id + letter.toLowerCase(Locale.ROOT), "Simulated rater " + letter);
        Member.join(study.id, account.id, Role.ANNOTATOR);
        return account.actor();
    }

    private Task perform(Task task, List<LabelledBout> labels) {
        Actor annotator = Row.get(Account.class, task.accountId).actor();
        labelling.edit(
                annotator,
                task.subjectId,
                task.setId,
                Edit.adding("Simulated labelling", LabelledBout.within(labels, List.of(task.span()))));
        queues.submit(annotator, task.id);
        return task;
    }

    private static List<LabelledBout> label(List<Episode> day, Scheme scheme, Random random) {
        List<Bout> seen = new ArrayList<>();
        long startUs = day.getFirst().span().startUs();
        for (Episode episode : day) {
            long slipUs =
                    Math.round(Math.clamp(BOUNDARY_SLIP_SECONDS * random.nextGaussian(), -25, 25)) * Micros.SECOND;
            long endUs = Math.max(startUs + Micros.SECOND, episode.span().endUs() + slipUs);
            boolean slips = random.nextInt(ONE_SLIP_IN) == 0;
            seen.add(new Bout(startUs, endUs, (slips ? lookalike(episode.motion()) : episode.motion()).label()));
            if (!episode.behaviour().isEmpty() && random.nextInt(ONE_SLIP_IN) > 0) {
                seen.add(new Bout(startUs, endUs, episode.behaviour()));
            }
            startUs = endUs;
        }
        return Bouts.merge(seen).stream()
                .map(bout -> new LabelledBout(
                        scheme.labelNamed(bout.activity()).orElseThrow().id, bout.span(), LabelledBout.Origin.IMPORT))
                .toList();
    }

    private static Motion lookalike(Motion motion) {
        return switch (motion) {
            case LYING, STANDING -> Motion.SITTING;
            case WALKING -> Motion.RUNNING;
            case STAIRS, RUNNING -> Motion.WALKING;
            case SITTING, CYCLING -> motion;
        };
    }
}
