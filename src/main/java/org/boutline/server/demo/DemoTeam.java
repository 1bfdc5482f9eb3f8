package org.boutline.server.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.time.Micros;
import org.boutline.server.Row;
import org.boutline.server.access.Account;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Member;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.team.Queues;
import org.boutline.server.team.TaskPlanner;
import org.boutline.server.team.Tasks;

/** Two simulated annotators, who label the free-living days with slips of their own. No one can sign in as them. */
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

    void add(Actor coordinator, Study study, SequencedMap<Long, List<Episode>> days) {
        List<Long> annotators = Stream.of("A", "B")
                .map(letter -> {
                    Account account = accounts.add(
                            "simulated-" + study.id + letter.toLowerCase(Locale.ROOT), "Simulated annotator " + letter);

                    Member.join(study.id, account.id, Role.ANNOTATOR).certified = true;
                    return account.id;
                })
                .toList();
        planner.plan(
                coordinator,
                study.id,
                new TaskPlanner.Order(List.copyOf(days.keySet()), TaskPlanner.Cut.VISIT, annotators, 100));
        Scheme scheme = Scheme.of(study.id);
        Random random = new Random(1);
        days.forEach((subjectId, day) -> {
            for (Task task : Task.<Task>list("subjectId = ?1 order by accountId, startUs", subjectId)) {
                if (!task.span().overlaps(day.getFirst().span())) {
                    continue;
                }
                Actor annotator = Row.get(Account.class, task.accountId).actor();
                List<LabelledBout> labels = LabelledBout.within(label(day, scheme, random), List.of(task.span()));
                labelling.edit(annotator, subjectId, task.setId, Edit.adding("Simulated labelling", labels));
                queues.submit(annotator, task.id);
                if (!subjectId.equals(days.lastEntry().getKey())) {
                    tasks.accept(coordinator, task.id);
                }
            }
        });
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
