package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Micros;
import org.boutline.core.time.TimeWords;
import org.boutline.server.dashboard.SubjectStarts;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Parts.Tone;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.kit.TimeInput;
import org.jspecify.annotations.Nullable;

/** The reading form's question of when tables without times began: at one time, or each at a time of its subject's. */
final class StartFields {
    private static final int MOST_NAMED = 12;

    private enum Choice {
        TYPED("At the time that I give", null),
        VISIT("When the subject's visit began", SubjectStarts.Source.ONLY_VISIT),
        LABEL("At the subject's first label", SubjectStarts.Source.FIRST_LABEL);

        private final String title;
        private final SubjectStarts.@Nullable Source source;

        Choice(String title, SubjectStarts.@Nullable Source source) {
            this.title = title;
            this.source = source;
        }
    }

    private final SubjectStarts starts;
    private final Study study;
    private final List<ReadingForm.Table> tables;
    private final Select<Choice> choice;
    private final TimeInput time;
    private final Div outcome = Parts.div("wide");

    StartFields(SubjectStarts starts, Study study, List<ReadingForm.Table> tables, @Nullable OffsetDateTime was) {
        this.starts = starts;
        this.study = study;
        this.tables = tables;
        choice = Fields.select("The recording started", List.of(Choice.values()), each -> each.title, null);
        time = Fields.helped(
                Fields.time("Start of the recording", was == null ? null : was.toInstant(), study.zone()),
                "Only if the table has no clock times." + (tables.size() == 1 ? "" : sharedStartAdvice()));
        choice.addValueChangeListener(_ -> showChoice());
    }

    static String exactly(Instant instant, ZoneId zone) {
        return TimeWords.words(Micros.of(instant), zone);
    }

    Component[] fields() {
        return new Component[] {Fields.wide(choice), time, outcome};
    }

    /** The one start of them all, if that was given. */
    @Nullable
    OffsetDateTime shared() {
        if (choice.getValue() != Choice.TYPED) {
            return null;
        }
        return time.optional()
                .map(at -> at.atZone(study.zone()).toOffsetDateTime())
                .orElse(null);
    }

    /** By recording, if each has its subject's. */
    Map<Long, OffsetDateTime> each() {
        SubjectStarts.Source source = choice.getValue().source;
        if (source == null) {
            return Map.of();
        }
        Map<String, Instant> known = starts.of(SignedIn.actor(), study.id, source);
        Map<Long, OffsetDateTime> each = new HashMap<>();
        for (ReadingForm.Table table : tables) {
            Instant start = known.get(table.subject());
            if (start == null) {
                throw new BadInputException(lacking(table, source));
            }
            each.put(table.recording().id, start.atZone(study.zone()).toOffsetDateTime());
        }
        return each;
    }

    private String sharedStartAdvice() {
        long subjects =
                tables.stream().map(ReadingForm.Table::subject).distinct().count();
        return " All " + tables.size() + " files get this one start"
                + (subjects > 1 ? ", though they are of " + subjects + " subjects" : "")
                + ". If their starts differ, leave it empty and use a list of files.";
    }

    private static String lacking(ReadingForm.Table table, SubjectStarts.Source source) {
        if (table.subject().isEmpty()) {
            return table.recording().shortName() + " has no subject yet. Give it one first.";
        }
        return table.subject()
                + (source == SubjectStarts.Source.ONLY_VISIT ? " has no visit, or several." : " has no labels yet.")
                + " Give the start in another way.";
    }

    private void showChoice() {
        time.setVisible(choice.getValue() == Choice.TYPED);
        outcome.removeAll();
        try {
            Map<Long, OffsetDateTime> each = each();
            if (!each.isEmpty()) {
                outcome.add(Parts.callout(inWords(each), Tone.INFO));
            }
        } catch (BadInputException lacking) {
            outcome.add(Parts.callout(Parts.explain(lacking), Tone.BAD));
        }
    }

    private String inWords(Map<Long, OffsetDateTime> each) {
        List<String> lines = tables.stream()
                .map(table -> table.subject() + ": "
                        + exactly(
                                Objects.requireNonNull(each.get(table.recording().id))
                                        .toInstant(),
                                study.zone()))
                .distinct()
                .toList();
        return "This is right only if the first sample of each file was taken at that very moment.\n"
                + String.join("; ", lines.subList(0, Math.min(lines.size(), MOST_NAMED)))
                + (lines.size() > MOST_NAMED ? "; and " + (lines.size() - MOST_NAMED) + " more" : "");
    }
}
