package org.boutline.server.team;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import org.boutline.SimulatedFolder;
import org.boutline.core.bout.Bout;
import org.boutline.core.simulation.Motion;
import org.boutline.server.Lab;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.training.RunInputs;
import org.boutline.server.training.SubjectInput;

/** A study with a coordinator and two annotators. Its layers are activity, place and, with several labels at once, behaviour. */
abstract class TeamLab extends Lab {
    @Inject
    TaskPlanner planner;

    @Inject
    Tasks tasks;

    @Inject
    Queues queues;

    @Inject
    Labelling labelling;

    @Inject
    Adjudication adjudication;

    @Inject
    LabelSets sets;

    @Inject
    RunInputs inputs;

    Person owner;
    Person ann;
    Person ben;
    long study;
    long subject;

    static SimulatedFolder layered(int subjects) {
        return SimulatedFolder.of(subjects, 10)
                .with(
                        "activities.csv",
                        Arrays.stream(Motion.values())
                                .map(motion -> motion.label() + ",activity,no\n")
                                .collect(Collectors.joining(
                                        "",
                                        "activity,layer,multiple\n",
                                        "indoors,place,no\noutdoors,place,no\neating,behaviour,yes\n")));
    }

    static SimulatedFolder unlabelled(int subjects) {
        return layered(subjects).with("labels.csv", "subject,start,end,activity\n");
    }

    void open(SimulatedFolder folder) {
        owner = person();
        study = owner.api().importStudy(folder.zip());
        subject = owner.api().subjectId(study, 0);
        ann = member(owner, study, Role.ANNOTATOR);
        ben = member(owner, study, Role.ANNOTATOR);
    }

    /** Of all subjects; at 100% each person gets every one. */
    TaskPlanner.Outcome assign(int checkPercent, Person... people) {
        return planner.plan(
                owner.actor(),
                study,
                new TaskPlanner.Order(
                        List.of(),
                        TaskPlanner.Cut.DAY,
                        Arrays.stream(people)
                                .map(person -> person.actor().accountId())
                                .toList(),
                        checkPercent));
    }

    UUID firstTask(Person annotator) {
        return queues.of(annotator.actor(), study).tasks().stream()
                .filter(task -> task.state().isOpen())
                .findFirst()
                .orElseThrow()
                .id();
    }

    /** Returns the set that the task's labels go into. */
    long label(Person annotator, UUID task, LabelledBout... bouts) {
        long set = annotator
                .api()
                .get(workspace("task:" + task))
                .at("/editing/set")
                .asLong();
        labelling.edit(annotator.actor(), subject, set, Edit.adding("", List.of(bouts)));
        return set;
    }

    /** Labels and submits the annotator's first open task. */
    UUID handIn(Person annotator, LabelledBout... bouts) {
        UUID task = firstTask(annotator);
        label(annotator, task, bouts);
        queues.submit(annotator.actor(), task);
        return task;
    }

    LabelledBout bout(String label, long from, long to) {
        return bout(owner, study, label, from, to);
    }

    String workspace(String purpose) {
        return "/api/subjects/" + subject + "/workspace?for=" + purpose;
    }

    SubjectInput input() {
        return inputs.current(study).getFirst();
    }

    List<Bout> truth() {
        return input().data().truth();
    }
}
