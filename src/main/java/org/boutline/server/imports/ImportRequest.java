package org.boutline.server.imports;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/**
 * A table, and what has been said about it.
 *
 * @param dictionaryId the upload of a REDCap data dictionary, for subjects
 * @param visitId whose times these are
 * @param answers by the keys of the preview's questions, the latest last
 */
public record ImportRequest(
        ImportKind kind,
        long uploadId,
        @Nullable Long dictionaryId,
        @Nullable Long visitId,
        Map<String, String> answers) {
    public static ImportRequest of(ImportKind kind, long uploadId) {
        return new ImportRequest(kind, uploadId, null, null, Map.of());
    }

    public ImportRequest withDictionary(@Nullable Long upload) {
        return new ImportRequest(kind, uploadId, upload, visitId, answers);
    }

    public ImportRequest forVisit(@Nullable Long visit) {
        return new ImportRequest(kind, uploadId, dictionaryId, visit, answers);
    }

    /** The empty text takes an answer back. */
    public ImportRequest answering(String key, String answer) {
        SequencedMap<String, String> all = new LinkedHashMap<>(answers);
        all.putLast(key, answer);
        return new ImportRequest(kind, uploadId, dictionaryId, visitId, all);
    }
}
