package org.boutline.core.format.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.format.io.Source;

/** Which of the first two numbers of a date like 03/04/2024 is the day. */
public enum DateOrder {
    UNKNOWN,
    DAY_FIRST,
    MONTH_FIRST;

    private static final Pattern YEAR_LAST = Pattern.compile("(?<!\\d)(\\d{1,2})[/-](\\d{1,2})[/-]\\d{2}");

    /** What one date proves, which is nothing unless its day is over 12. */
    public static DateOrder provenBy(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        if (!date.lookingAt()) {
            return UNKNOWN;
        }
        if (Integer.parseInt(date.group(1)) > 12) {
            return DAY_FIRST;
        }
        return Integer.parseInt(date.group(2)) > 12 ? MONTH_FIRST : UNKNOWN;
    }

    /** Whether the date is another one when it is read in the other order. */
    public static boolean isAmbiguous(String text) {
        Matcher date = YEAR_LAST.matcher(text);
        return date.lookingAt()
                && provenBy(text) == UNKNOWN
                && Integer.parseInt(date.group(1)) != Integer.parseInt(date.group(2));
    }

    public static boolean mattersFor(String text) {
        return YEAR_LAST.matcher(text).lookingAt();
    }

    /** What the dates in a column of the first sheet prove. */
    public static DateOrder scan(Source source, int column) {
        try (Table table = Table.open(source)) {
            return scan(table, column);
        }
    }

    /** What most of the first few dates that prove anything prove, so that one wrong date does not decide. */
    public static DateOrder scan(Table table, int column) {
        int lead = 0;
        for (Row row = table.next(); row != null && Math.abs(lead) < 3; row = table.next()) {
            DateOrder proven = provenBy(row.cell(column));
            lead += proven == DAY_FIRST ? 1 : proven == MONTH_FIRST ? -1 : 0;
        }
        return lead > 0 ? DAY_FIRST : lead < 0 ? MONTH_FIRST : UNKNOWN;
    }

    public DateOrder orElse(DateOrder other) {
        return this == UNKNOWN ? other : this;
    }
}
