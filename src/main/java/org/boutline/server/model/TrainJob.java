package org.boutline.server.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.study.StudyData;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Lane;
import org.boutline.server.study.Subject;
import org.boutline.server.training.RunInputs;
import org.boutline.server.training.SubjectInput;

/** Trains one of a run's results on all its subjects who still consent, and makes that the study's model. */
@ApplicationScoped
public class TrainJob implements JobKind<TrainJob.Order> {
    public record Order(long runId, RunSpec spec) {}

    @Inject
    RunInputs inputs;

    @Inject
    ModelInstaller installer;

    @Inject
    Sql sql;

    @Override
    public String id() {
        return "train-model";
    }

    @Override
    public Lane lane() {
        return Lane.ANALYSIS;
    }

    @Override
    public Class<Order> payloadType() {
        return Order.class;
    }

    @Override
    public void run(Order order, JobContext context) {
        List<SubjectInput> subjects = inputs.usable(order.runId());
        StudyData study = inputs.open(order.runId(), subjects);
        RunSpec spec = inputs.inItsForm(order.runId(), order.spec());
        TrainedModel trained = Evaluator.train(study, inputs.withoutRefused(order.runId(), spec), context);
        context.commit(() -> {
            installer.lock(context.studyId());
            List<Long> given = subjects.stream()
                    .map(subject -> subject.facts().subjectId())
                    .toList();
            if (Subject.count("id in ?1", given) < given.size()) {
                throw Refusal.conflict(
                        "A subject withdrew while the model was trained, so it was not kept. Retry to train it without them.");
            }
            StudyModel model = installer.install(context.studyId(), trained, StudyModel.Card.originOf(order.runId()));
            sql.update(
                    "insert into model_subject (model_id, subject_id) select ?, id from subject where id = any(?) and id = any(?)",
                    model.id,
                    given,
                    inputs.used(order.runId()).stream()
                            .map(SubjectInput.Facts::subjectId)
                            .toList());
            return "The study has a new model";
        });
    }
}
