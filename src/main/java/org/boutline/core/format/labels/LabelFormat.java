package org.boutline.core.format.labels;

import java.io.IOException;
import java.util.List;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Row;

/** One tool's label files. To add one, implement this and list it in {@link LabelFiles}. */
interface LabelFormat {
    String id();

    /** @param head the file's first rows, or none if it is XML or JSON */
    boolean recognises(String text, List<Row> head);

    void read(Source source, LabelOutput out) throws IOException;
}
