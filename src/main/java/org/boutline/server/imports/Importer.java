package org.boutline.server.imports;

import java.nio.file.Path;
import org.boutline.core.interview.Interview;

/**
 * Reads one kind of table, and stores it. A preview is the same work rolled back, so the two cannot differ. An importer
 * asks all that it can before it stores anything, and stores nothing while a question is open.
 */
interface Importer {
    /** @param name the file as its owner knows it */
    record Source(Path file, String name, ImportRequest request) {}

    ImportKind kind();

    /** @throws BadInputException with every problem of the file */
    void run(Source source, Interview interview, Ledger ledger);
}
