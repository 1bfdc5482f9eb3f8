package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.folder.StudyFolder;
import org.boutline.core.folder.StudyInfo;
import org.boutline.core.folder.SubjectRow;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.format.io.ProblemList;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;

/** Stores a study folder in an empty study. Every file is read even after a problem, so that all are listed at once. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class FolderImporter {
    private static final int MOST_WARNINGS = 10;

    @Inject
    FolderRecordingImporter recordings;

    @Inject
    FolderLabelImporter labels;

    @Inject
    FolderVisitImporter visits;

    /** Returns a summary. */
    String fill(Actor actor, Study study, StudyFolder folder, Progress progress) {
        ProblemList problems = folder.problems();
        new FilePlace("study.json", 0).attempt(problems, () -> describe(study, folder.info()));
        Map<String, Long> subjects = addSubjects(study, folder.subjects(), problems);
        new FolderSchemeImporter(study.id, problems).add(folder.activities());
        FolderRecordingImporter.Warnings warnings = recordings.add(study, folder, subjects, progress.part(0, 0.95));
        List<ProtocolPlan> plans =
                problems.attempt(() -> FolderDocuments.protocols(folder.root())).orElse(List.of());
        problems.throwIfAny();

        progress.report(0.95, "Storing the labels");
        labels.add(actor, study, folder.labels(), subjects);
        visits.add(actor, study, plans, folder.visits(), subjects);
        study.ready = true;
        return summary(folder, warnings);
    }

    private static Study describe(Study study, StudyInfo info) {
        study.name = Texts.name(info.name(), "study's name");
        study.timeZone = info.zone().getId();
        study.credit = Texts.prose(info.credit(), "credit");
        study.simulated = info.json().path("simulated").asBoolean();
        study.configure(FolderDocuments.settings(info));
        return study;
    }

    /** Returns their ids, by code. */
    private static Map<String, Long> addSubjects(Study study, List<SubjectRow> rows, ProblemList problems) {
        Map<String, Long> ids = new HashMap<>();
        for (SubjectRow row : rows) {
            new FilePlace("subjects.csv", row.row())
                    .attempt(problems, () -> Subject.add(study.id, SubjectDetails.of(row)))
                    .ifPresent(subject -> ids.put(row.code(), subject.id));
        }
        return ids;
    }

    private static String summary(StudyFolder folder, FolderRecordingImporter.Warnings ofRecordings) {
        List<Problem> warnings = new ArrayList<>(ofRecordings.overruled());
        warnings.addAll(folder.warnings());
        warnings.addAll(ofRecordings.concerns());
        List<String> lines = new ArrayList<>();
        lines.add("Imported " + folder.subjects().size() + " subjects, "
                + (folder.recordings().size() + folder.images().size()) + " recordings and "
                + folder.labels().size() + " labels");
        warnings.stream().limit(MOST_WARNINGS).forEach(warning -> lines.add(warning.toString()));
        if (warnings.size() > MOST_WARNINGS) {
            lines.add((warnings.size() - MOST_WARNINGS)
                    + " more warnings are not listed. Each recording's page has its own.");
        }
        return String.join("\n", lines);
    }
}
