package org.boutline.core.subject;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the heading of a column of subjects says. */
final class Headings {
    private static final Pattern PERSONAL = Pattern.compile(
            "\\b(?:(?:first|last|given|family|full|middle|maiden|nick|sur|fore|f|l)?names?|vorname|nachname|pr[eé]nom|nom"
                    + "|nombre|apellidos?|initials|(?:tele|cell)?phone|tel|telefon|tel[eé]fono|mobile|cell|fax|e ?mail|mail"
                    + "|address|adresse|street|zip|zipcode|post ?code|postal|contact|kin|guardian|ssn|mrn|nhs"
                    + "|social security|medical record|passport|insurance|signature|hospital (?:no|nr|number|id)"
                    + "|dob|birth ?(?:date|day|dt)|date of birth|geburts(?:datum|tag)|geboortedatum|naissance|nacimiento|nascita)\\b");
    private static final Pattern NOT_A_PERSONS_NAME = Pattern.compile(
            "\\b(?:site|group|arm|cohort|device|sensor|study|event|file|protocol|visit|task|drug|school|clinic) name\\b");
    private static final Pattern CONTACT = Pattern.compile(
            "[^@\\s]+@[^@\\s]+\\.\\w{2,}|\\+\\d[\\d ()-]{7,}|\\(?\\d{3}\\)?[ .-]\\d{3}[ .-]\\d{4}|0\\d{2,4} \\d{3,4} ?\\d{3,4}");

    private static final Pattern FULL_NAME = Pattern.compile("\\p{Lu}[\\p{L}'’.-]*(?:,? \\p{Lu}[\\p{L}'’.-]*){1,3}");

    private Headings() {}

    /** In lower case. "weightLbs_2" has three. */
    static List<String> words(String heading) {
        return Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})")
                .splitAsStream(Normalizer.normalize(heading, Normalizer.Form.NFKC))
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }

    /** Whether it or its cells look like names, birth dates or contact details. */
    static boolean isPersonal(String heading, List<String> cells) {
        String words =
                NOT_A_PERSONS_NAME.matcher(String.join(" ", words(heading))).replaceAll("");
        return PERSONAL.matcher(words).find() || cells.stream().anyMatch(CONTACT.asPredicate()) || areNames(cells);
    }

    /** Sites and groups may be written alike, but they repeat. */
    private static boolean areNames(List<String> cells) {
        return 2
                        * cells.stream()
                                .distinct()
                                .filter(FULL_NAME.asMatchPredicate())
                                .count()
                > cells.size();
    }
}
