package org.boutline.server.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.catalog.Methods;
import org.boutline.server.access.Actor;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Lane;
import org.boutline.server.model.Models;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Study;
import org.boutline.server.training.Run;
import org.boutline.server.training.Runs;

/** Builds the simulated study in two jobs, so that its first report need not wait for its images. */
@ApplicationScoped
public class Demo implements JobKind<Demo.Stage> {
    private static final ZoneId ZONE = ZoneId.of("Europe/London");

    public record Stage(Actor actor, boolean freeLiving) {}

    @Inject
    Studies studies;

    @Inject
    DemoData data;

    @Inject
    DemoTeam team;

    @Inject
    Runs runs;

    @Inject
    Models models;

    @Inject
    Jobs jobs;

    /** Does nothing if the demo is there already. */
    @Transactional
    public void ensure(Actor admin) {
        if (Study.count("simulated") > 0) {
            return;
        }
        Study study = studies.create(admin, "Simulated demo study", ZONE);
        study.credit =
                "Every subject, signal, image and annotator here is simulated. Nothing was measured, and no person labelled it.";
        study.simulated = true;
        study.ready = false;
        jobs.submit(study.id, "Simulate the lab sessions", this, new Stage(admin, false));
    }

    @Override
    public String id() {
        return "demo";
    }

    @Override
    public Lane lane() {
        return Lane.INTAKE;
    }

    @Override
    public Class<Stage> payloadType() {
        return Stage.class;
    }

    @Override
    public void run(Stage stage, JobContext context) {
        context.commit(() -> {
            Study study = Study.get(context.studyId());
            RunSpec spec = new RunSpec(
                    Methods.ALL.getFirst().id(),
                    List.of(),
                    Validations.ALL.getFirst().id(),
                    Map.of());
            if (stage.freeLiving()) {
                team.add(stage.actor(), study, data.addFreeLiving(stage.actor(), study, context));
                runs.start(stage.actor(), study.id, spec);
                return "Added simulated free-living days and annotators";
            }
            data.addLabSessions(stage.actor(), study, context);
            study.ready = true;
            Run run = runs.start(stage.actor(), study.id, spec);
            models.train(
                    stage.actor(),
                    run,
                    new RunSpec(spec.method(), List.of(DemoData.PLACEMENTS), spec.validation(), Map.of()));
            jobs.submit(study.id, "Simulate free-living days and annotators", this, new Stage(stage.actor(), true));
            return "Added simulated lab sessions";
        });
    }
}
