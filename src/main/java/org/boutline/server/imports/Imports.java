package org.boutline.server.imports;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.subject.RedcapDictionary;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Uploads;
import org.boutline.server.study.Study;

/** Previews and confirms imports. */
@ApplicationScoped
@Transactional
public class Imports {
    private static final int MOST_NAMED = 8;

    @Inject
    Permissions permissions;

    @Inject
    Uploads uploads;

    @Inject
    Instance<Importer> importers;

    @Inject
    ImportMemory memory;

    @Inject
    ImportRecords records;

    private record Outcome(ImportPreview preview, Interview interview, Ledger ledger) {}

    /** Stores nothing. */
    @Transactional(Transactional.TxType.REQUIRES_NEW)
    public ImportPreview preview(Actor actor, long studyId, ImportRequest request) {
        permissions.require(actor, studyId, Right.MANAGE);
        ImportPreview preview = run(actor, studyId, request, true).preview();
        QuarkusTransaction.setRollbackOnly();
        return preview;
    }

    /** Stores all that the preview with this seal showed, or nothing. The uploaded files are not kept. */
    public PastImport confirm(Actor actor, long studyId, ImportRequest request, String seal) {
        permissions.require(actor, studyId, Right.MANAGE);
        records.lock(studyId);
        Outcome outcome = run(actor, studyId, request, false);
        ImportPreview done = outcome.preview();
        if (!done.problems().isEmpty()) {
            throw new BadInputException(done.problems());
        }
        if (!done.isReady() || !done.seal().equals(seal)) {
            throw Refusal.conflict(
                    "The study has changed since this preview, so nothing was imported. Check the new one.");
        }
        memory.keep(studyId, request.kind(), outcome.interview());
        discard(actor, studyId, request);
        return records.add(request.kind(), done.fileName(), outcome.ledger());
    }

    /** Whether the upload is a REDCap data dictionary, which goes with a table of subjects. */
    public boolean isDictionary(Actor actor, long studyId, long uploadId) {
        permissions.require(actor, studyId, Right.MANAGE);
        return uploads.read(
                actor,
                uploadId,
                (file, name) -> new ProblemList()
                        .attempt(() -> RedcapDictionary.read(file, name).isPresent())
                        .orElse(false));
    }

    /** Erases an upload that will not be imported, since it may hold what the study must not keep. */
    public void discard(Actor actor, long studyId, long uploadId) {
        permissions.require(actor, studyId, Right.MANAGE);
        uploads.discard(actor, uploadId);
    }

    private void discard(Actor actor, long studyId, ImportRequest request) {
        Stream.of(request.uploadId(), request.dictionaryId())
                .filter(Objects::nonNull)
                .forEach(upload -> discard(actor, studyId, upload));
    }

    private Outcome run(Actor actor, long studyId, ImportRequest request, boolean trial) {
        Importer importer = importers.stream()
                .filter(each -> each.kind() == request.kind())
                .findFirst()
                .orElseThrow();
        Interview interview = new Interview(request.answers(), memory.of(studyId, request.kind()));
        Ledger ledger = new Ledger(actor, Study.get(studyId), trial);
        ProblemList problems = new ProblemList();
        String fileName = uploads.read(actor, request.uploadId(), (file, name) -> {
            problems.attempt(() -> {
                importer.run(new Importer.Source(file, name, request), interview, ledger);
                return name;
            });
            return name;
        });
        if (!interview.recalled().isEmpty()) {
            interview.note("These are answered as for the last file like this one: "
                    + interview.recalled().stream()
                            .map(Question::title)
                            .limit(MOST_NAMED)
                            .collect(Collectors.joining(", "))
                    + (interview.recalled().size() > MOST_NAMED ? " and more." : "."));
        }
        List<Change> changes = problems.isEmpty() && !interview.isOpen() ? ledger.changes : List.of();
        return new Outcome(
                new ImportPreview(
                        fileName,
                        interview.questions(),
                        interview.notes(),
                        interview.warnings(),
                        problems.list(),
                        changes,
                        Change.summary(changes),
                        ledger.seal()),
                interview,
                ledger);
    }
}
