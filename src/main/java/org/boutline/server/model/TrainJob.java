package org.boutline.server.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.study.StudyData;
import org.boutline.server.Sql;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Lane;
import org.boutline.server.training.RunInputs;

/** Trains one of a run's results on all its subjects, and makes that the study's model. */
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
        StudyData study = inputs.open(order.runId());
        TrainedModel trained = Evaluator.train(study, order.spec(), context);
        context.commit(() -> {
            StudyModel model = installer.install(context.studyId(), trained, StudyModel.Card.originOf(order.runId()));
            int still = sql.update(
                    "insert into model_subject select ?, subject_id from run_input where run_id = ?",
                    model.id,
                    order.runId());
            model.withdrawals = study.subjects().size() - still;
            return "The study has a new model";
        });
    }
}
