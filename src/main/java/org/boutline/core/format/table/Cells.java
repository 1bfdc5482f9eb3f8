package org.boutline.core.format.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** The text of cells. */
public final class Cells {
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\u200B\\u200E\\u200F\\u2060\\uFEFF\\u00AD\\x00-\\x08\\x0E-\\x1F]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "#n/a", "nan", "null", "none", "-", "?", ".");
    private static final int MOST_QUOTED = 60;

    /** The apostrophe that an export puts before text which a spreadsheet would take for a formula. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("^'(?='*[=+\\-@\\t\\r])");

    private Cells() {}

    /** A name in lower case with only its letters and digits, so that "Rate (Hz)" equals "rate_hz". */
    public static String key(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        // Every format asks this of every cell of a file's first rows, most of which are numbers.
        if (plain.chars().allMatch(c -> c < 128)) {
            StringBuilder key = new StringBuilder(plain.length());
            for (int i = 0; i < plain.length(); i++) {
                if (Character.isLetterOrDigit(plain.charAt(i))) {
                    key.append(plain.charAt(i));
                }
            }
            return key.toString();
        }
        return NOT_ALPHANUMERIC.matcher(plain).replaceAll("");
    }

    /** Text without the differences that cannot be seen. */
    public static String tidy(String text) {
        String visible =
                INVISIBLE.matcher(FORMULA_GUARD.matcher(text).replaceFirst("")).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Whether the cell is one of the usual ways to say that there is no value. */
    public static boolean isMissing(String cell) {
        return MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    /** The cell in quotes and of a length fit for a message. */
    public static String quote(String cell) {
        return '"' + (cell.length() > MOST_QUOTED ? cell.substring(0, MOST_QUOTED) + "…" : cell) + '"';
    }

    static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isBlank(cell.charAt(from))) {
            from++;
        }
        while (to > from && isBlank(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF));
    }
}
