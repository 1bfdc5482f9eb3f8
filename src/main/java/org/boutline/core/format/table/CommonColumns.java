package org.boutline.core.format.table;

import java.time.OffsetDateTime;
import java.time.ZoneId;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** The columns that several kinds of table share, with the names that people give them. */
public final class CommonColumns {
    public static final Column SUBJECT = Column.required(
            "subject",
            "subject id",
            "subject code",
            "participant",
            "participant id",
            "participant code",
            "pid",
            "id",
            "code");
    public static final Column START = Column.required("start", "start time", "started", "begin", "from", "onset");
    public static final Column END = Column.required("end", "end time", "stop", "stop time", "finish", "to", "until");
    public static final Column DATE = Column.optional("date");
    public static final Column ACTIVITY =
            Column.required("activity", "activity name", "label", "annotation", "behaviour", "behavior", "class");
    public static final Column LAYER = Column.optional("layer", "tier");
    public static final Column ANNOTATOR = Column.optional("annotator", "rater", "coder", "observer");

    private CommonColumns() {}

    /** From {@link #START} to {@link #END}, with {@link #DATE} for bare times of day, on the study's timeline. */
    public static Interval span(NamedRow row, ZoneId zone) {
        OffsetDateTime start = row.time(DATE, START, zone);
        OffsetDateTime end = row.time(DATE, END, zone);
        if (!end.isAfter(start)) {
            throw row.refusal("The end " + Cells.quote(row.text(END)) + " is not after the start "
                    + Cells.quote(row.text(START)) + ". Check both, and that a spreadsheet did not cut off seconds.");
        }
        return new Interval(Micros.of(start.toInstant()), Micros.of(end.toInstant()));
    }
}
