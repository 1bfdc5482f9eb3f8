package org.boutline.server.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import org.boutline.server.study.DetailsChanged;
import org.boutline.server.study.Study;

/** Has the study's model applied again when a change of details has put its output out of date. */
@ApplicationScoped
class Reapplication {
    @Inject
    ModelOutputs outputs;

    @Inject
    ApplyJob apply;

    void onChange(@Observes DetailsChanged change) {
        if (Study.get(change.studyId()).settings().applyModelToUploads()) {
            apply.submit(change.studyId(), outputs.outOfDate(change.studyId(), change.subjects()));
        }
    }
}
