package org.boutline.ui.recording;

import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import org.boutline.server.NaturalOrder;
import org.boutline.server.dashboard.SubjectStarts;
import org.boutline.server.job.Jobs;
import org.boutline.server.recording.Descriptions;
import org.boutline.server.recording.FileLists;
import org.boutline.server.recording.Inbox;
import org.boutline.server.study.Placements;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.SignedIn;

/** The services that the forms about uploads share. */
@Singleton
class IntakeTools {
    @Inject
    Inbox inbox;

    @Inject
    Descriptions descriptions;

    @Inject
    FileLists lists;

    @Inject
    SubjectStarts starts;

    @Inject
    Jobs jobs;

    @Inject
    Subjects subjects;

    @Inject
    Placements placements;

    KnownNames names(Study study) {
        return new KnownNames(
                subjects.list(SignedIn.actor(), study.id).stream()
                        .map(subject -> subject.code)
                        .sorted(NaturalOrder.TEXT)
                        .toList(),
                placements.list(SignedIn.actor(), study.id).stream()
                        .map(placement -> placement.name)
                        .toList());
    }
}
