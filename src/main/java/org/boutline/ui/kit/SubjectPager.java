package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.boutline.server.study.Subject;

/** Shows something for a few subjects at a time, so that a page is as quick in a large study as in a small one. */
public final class SubjectPager extends Div {
    private static final int PAGE = 25;

    private final List<Subject> subjects;
    private final Function<List<Subject>, Component> content;
    private final Div body = new Div();
    private final Span position = new Span();
    private final TextField search = new TextField();
    private final Button earlier = Parts.small("‹ Previous", () -> turn(-PAGE));
    private final Button later = Parts.small("Next ›", () -> turn(PAGE));
    private int first;

    public SubjectPager(List<Subject> subjects, Function<List<Subject>, Component> content) {
        this.subjects = subjects;
        this.content = content;
        addClassName("stack");
        search.setPlaceholder("Find a subject");
        search.setAriaLabel("Find a subject");
        search.setPrefixComponent(VaadinIcon.SEARCH.create());
        search.setValueChangeMode(ValueChangeMode.LAZY);
        search.addValueChangeListener(_ -> turn(-first));
        if (subjects.size() > PAGE) {
            add(Parts.row(search, earlier, position, later));
        }
        add(body);
        refresh();
    }

    public void refresh() {
        String sought = search.getValue().strip().toLowerCase(Locale.ROOT);
        List<Subject> found = subjects.stream()
                .filter(subject -> subject.code.toLowerCase(Locale.ROOT).contains(sought))
                .toList();
        int end = Math.min(found.size(), first + PAGE);
        position.setText(Math.min(first + 1, end) + " to " + end + " of " + found.size());
        earlier.setEnabled(first > 0);
        later.setEnabled(end < found.size());
        body.removeAll();
        body.add(
                found.isEmpty()
                        ? Parts.muted("No subject has such a code.")
                        : content.apply(found.subList(first, end)));
    }

    private void turn(int by) {
        first += by;
        refresh();
    }
}
