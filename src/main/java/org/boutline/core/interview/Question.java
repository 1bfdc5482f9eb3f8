package org.boutline.core.interview;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something about a file that its owner may decide.
 *
 * @param key the same whenever this is asked of the same file
 * @param options of a choice; none for any other form
 * @param answer what holds so far, whether proposed or given; null while the question is open
 * @param lasting whether the answer also holds for later files of the same shape
 * @param minor whether it may be folded away among many of its topic
 */
public record Question(
        String key,
        Topic topic,
        String title,
        String help,
        Form form,
        List<Option> options,
        @Nullable String answer,
        boolean lasting,
        boolean minor) {
    public enum Topic {
        /** What a column holds. */
        COLUMN,
        /** Units, codes, the order of dates and the like. */
        READING,
        /** Whom or what a name in the file stands for. */
        NAME,
        /** A value that may be wrong. */
        DOUBT
    }

    /** Answers are text: an option's value, a plain number, or a date or local time in ISO 8601. */
    public enum Form {
        CHOICE,
        TEXT,
        NUMBER,
        DATE,
        TIME
    }

    public record Option(String value, String text) {
        public static Option of(String text) {
            return new Option(text, text);
        }
    }

    public static Question choice(Topic topic, String key, String title, List<Option> options) {
        return new Question(key, topic, title, "", Form.CHOICE, options, null, false, false);
    }

    public static Question typed(Form form, String key, String title) {
        return new Question(key, Topic.READING, title, "", form, List.of(), null, false, false);
    }

    public Question helped(String text) {
        return new Question(key, topic, title, text, form, options, answer, lasting, minor);
    }

    public Question proposing(@Nullable String value) {
        return new Question(key, topic, title, help, form, options, value, lasting, minor);
    }

    public Question remembered() {
        return new Question(key, topic, title, help, form, options, answer, true, minor);
    }

    public Question minorIf(boolean folded) {
        return new Question(key, topic, title, help, form, options, answer, lasting, folded);
    }

    public boolean isOpen() {
        return answer == null;
    }

    boolean admits(String value) {
        return form == Form.CHOICE ? options.stream().anyMatch(option -> option.value.equals(value)) : !value.isBlank();
    }
}
