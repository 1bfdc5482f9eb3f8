package org.boutline.ui.imports;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.boutline.core.interview.Question;
import org.boutline.ui.kit.Parts;

/** The questions of one topic. Its lines stay in place from one answer to the next, and of many the plain ones are folded. */
final class QuestionCard extends Div {
    private static final int MOST_PLAIN = 6;
    private static final int STEP = 200;

    private final ZoneId zone;
    private final BiConsumer<String, String> onAnswer;
    private final Div list = new Div();
    private final Map<String, QuestionLine> lines = new HashMap<>();
    private final Button more = Parts.small("", this::unfold);
    private List<Question> questions = List.of();
    private int room = MOST_PLAIN;

    /** @param onAnswer is given a question's key and its answer */
    QuestionCard(String title, ZoneId zone, BiConsumer<String, String> onAnswer) {
        this.zone = zone;
        this.onAnswer = onAnswer;
        addClassName("card");
        add(new H2(title), list, Parts.row(more));
    }

    void show(List<Question> asked) {
        questions = asked;
        setVisible(!asked.isEmpty());
        List<Question> shown = unfolded();
        Map<String, Question> byKey = shown.stream().collect(Collectors.toMap(Question::key, question -> question));
        lines.entrySet().removeIf(line -> {
            Question question = byKey.get(line.getKey());
            boolean stale = question == null || !line.getValue().fits(question);
            if (stale) {
                line.getValue().removeFromParent();
            }
            return stale;
        });
        for (int place = 0; place < shown.size(); place++) {
            Question question = shown.get(place);
            QuestionLine line = lines.computeIfAbsent(
                    question.key(), key -> new QuestionLine(question, zone, answer -> onAnswer.accept(key, answer)));
            if (line.getParent().isEmpty()) {
                list.addComponentAtIndex(place, line);
            }
            line.show(question);
        }
        int folded = asked.size() - shown.size();
        more.setText("Show " + (folded > STEP ? STEP + " more, of " + folded : folded + " more"));
        more.setVisible(folded > 0);
    }

    private List<Question> unfolded() {
        List<Question> shown = new ArrayList<>();
        int plain = 0;
        int notable = 0;
        for (Question question : questions) {
            boolean fits = question.minor() ? plain++ < room : notable++ < room + STEP;
            if (fits || lines.containsKey(question.key())) {
                shown.add(question);
            }
        }
        return shown;
    }

    private void unfold() {
        room += STEP;
        show(questions);
    }
}
