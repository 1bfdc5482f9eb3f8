package org.boutline.server.imports;

import java.time.Instant;

/** An import that was confirmed. */
public record PastImport(
        long id,
        long studyId,
        ImportKind kind,
        String fileName,
        String username,
        Instant at,
        String summary,
        boolean undone) {}
