package org.boutline.server.imports;

import java.util.List;
import org.boutline.core.Problem;
import org.boutline.core.interview.Question;

/**
 * How a table is understood, and what confirming it would do.
 *
 * @param problems what must be mended in the file, or by other answers
 * @param changes none until all is answered and mended
 * @param seal stands for all that would be stored, so that nothing else is confirmed
 */
public record ImportPreview(
        String fileName,
        List<Question> questions,
        List<String> notes,
        List<String> warnings,
        List<Problem> problems,
        List<Change> changes,
        String summary,
        String seal) {
    public long openQuestions() {
        return questions.stream().filter(Question::isOpen).count();
    }

    public boolean isReady() {
        return problems.isEmpty() && openQuestions() == 0 && !changes.isEmpty();
    }
}
