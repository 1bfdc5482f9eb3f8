package org.boutline.core.format.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;

/** Gathers every problem of an import, so that the user can mend them in one go. Safe for many threads. */
public final class ProblemList {
    private static final int MOST_PER_FILE = 200;

    private final List<Problem> problems = new ArrayList<>();
    private final Map<String, Integer> countByFile = new LinkedHashMap<>();

    public synchronized void add(Problem problem) {
        if (countByFile.merge(problem.file(), 1, Integer::sum) <= MOST_PER_FILE) {
            problems.add(problem);
        }
    }

    /** The step's result, or nothing if it met bad input, whose problems are then added. */
    public <T> Optional<T> attempt(Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (BadInputException e) {
            e.problems().forEach(this::add);
            return Optional.empty();
        }
    }

    public synchronized boolean isEmpty() {
        return problems.isEmpty();
    }

    public synchronized List<Problem> list() {
        List<Problem> all = new ArrayList<>(problems);
        countByFile.forEach((file, count) -> {
            if (count > MOST_PER_FILE) {
                all.add(Problem.inFile(file, (count - MOST_PER_FILE) + " more problems are not listed."));
            }
        });
        return all;
    }

    public void throwIfAny() {
        if (!isEmpty()) {
            throw new BadInputException(list());
        }
    }
}
