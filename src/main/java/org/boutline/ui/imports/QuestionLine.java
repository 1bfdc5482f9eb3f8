package org.boutline.ui.imports;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.ui.kit.DateInput;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.TimeInput;
import org.jspecify.annotations.Nullable;

/** One question, with the field for its answer. */
final class QuestionLine extends Div {
    private static final int MOST_UNSEARCHED = 14;

    private final Question first;
    private final Span help = new Span();
    private final Consumer<String> onAnswer;
    private Consumer<@Nullable String> showAnswer = _ -> {};

    /** @param onAnswer is given the empty text for an answer that is taken back or cannot be read */
    QuestionLine(Question question, ZoneId zone, Consumer<String> onAnswer) {
        this.first = question;
        this.onAnswer = onAnswer;
        addClassName("question");
        help.addClassName("muted");
        Span title = new Span(question.title());
        title.addClassName("asks");
        add(
                title,
                help,
                switch (question.form()) {
                    case CHOICE -> choice();
                    case TEXT -> text();
                    case NUMBER -> number();
                    case DATE -> date();
                    case TIME -> time(zone);
                });
    }

    /** Whether its field serves for this one too, and can keep the focus. */
    boolean fits(Question question) {
        return question.title().equals(first.title()) && question.options().equals(first.options());
    }

    void show(Question question) {
        help.setText(question.help());
        setClassName("open", question.isOpen());
        showAnswer.accept(question.answer());
    }

    private Component choice() {
        if (first.options().size() > MOST_UNSEARCHED) {
            ComboBox<Option> box = Fields.search("", first.options(), Option::text, null);
            box.setAriaLabel(first.title());
            box.setPlaceholder("Choose");
            return choosing(box);
        }
        Select<Option> select = Fields.select("", first.options(), Option::text, null);
        select.setAriaLabel(first.title());
        select.setPlaceholder("Choose");
        return choosing(select);
    }

    private <F extends Component & HasValue<?, Option>> F choosing(F field) {
        showAnswer = answer -> field.setValue(first.options().stream()
                .filter(option -> option.value().equals(answer))
                .findFirst()
                .orElse(field.getEmptyValue()));
        return answering(field, () -> field.getOptionalValue().map(Option::value));
    }

    private Component text() {
        TextField field = new TextField();
        field.setAriaLabel(first.title());
        showAnswer = answer -> field.setValue(Objects.toString(answer, ""));
        return answering(field, () -> Optional.of(field.getValue()));
    }

    private Component number() {
        NumberInput field =
                Fields.number(first.title(), first.answer() == null ? null : Double.valueOf(first.answer()));
        return answering(field, () -> field.optional().map(String::valueOf));
    }

    private Component date() {
        DateInput field = Fields.date(first.title());
        field.setValue(first.answer() == null ? null : LocalDate.parse(first.answer()));
        return answering(field, () -> field.optional().map(LocalDate::toString));
    }

    private Component time(ZoneId zone) {
        TimeInput field =
                Fields.time(first.title(), first.answer() == null ? null : Instant.parse(first.answer()), zone);
        field.addValueChangeListener(_ -> onAnswer.accept(Objects.toString(field.getValue(), "")));
        return field;
    }

    private <F extends Component & HasValue<?, ?>> F answering(F field, Supplier<Optional<String>> answer) {
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                onAnswer.accept(
                        new ProblemList().attempt(answer).flatMap(read -> read).orElse(""));
            }
        });
        return field;
    }
}
