package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.interview.Question;
import org.boutline.server.access.Actor;

/** Takes a file through the import flow with nobody to answer its questions. */
@ApplicationScoped
public class ScriptedImports {
    @Inject
    Imports imports;

    /** @param notes all that a person would have been told or asked */
    public record Scripted(long id, String summary, List<String> notes) {}

    /**
     * Imports a scheme for a script, which cannot be asked. Each name is taken as it is written, even if it is much like
     * a known one. Its id is 0 if the study has it all already.
     */
    public Scripted scheme(Actor actor, long studyId, long uploadId) {
        ImportRequest request = ImportRequest.of(ImportKind.SCHEME, uploadId);
        List<String> notes = new ArrayList<>();
        try {
            for (Question question : imports.preview(actor, studyId, request).questions()) {
                if (question.topic() == Question.Topic.NAME) {
                    request = request.answering(question.key(), LabelNames.NEW.value());
                    notes.add("Added “" + question.title() + "” as a label of its own. " + question.help());
                }
            }
            ImportPreview preview = imports.preview(actor, studyId, request);
            notes.addAll(preview.warnings());
            notes.addAll(preview.notes());
            if (!preview.problems().isEmpty()) {
                throw new BadInputException(preview.problems());
            }
            if (preview.changes().isEmpty()) {
                imports.discard(actor, studyId, uploadId);
                return new Scripted(0, "Nothing changed", notes);
            }
            PastImport done = imports.confirm(actor, studyId, request, preview.seal());
            return new Scripted(done.id(), done.summary(), notes);
        } catch (BadInputException refused) {
            imports.discard(actor, studyId, uploadId);
            throw refused;
        }
    }
}
