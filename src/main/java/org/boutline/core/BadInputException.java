package org.boutline.core;

import java.util.List;
import java.util.stream.Collectors;

/** Input that the user can mend. Its message is fit to show as it is. */
public final class BadInputException extends RuntimeException {
    private final transient List<Problem> problems;

    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public BadInputException(Problem problem) {
        this(List.of(problem));
    }

    public BadInputException(String message) {
        this(Problem.of(message));
    }

    public List<Problem> problems() {
        return problems;
    }
}
