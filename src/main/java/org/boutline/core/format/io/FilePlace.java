package org.boutline.core.format.io;

import java.util.Optional;
import java.util.function.Supplier;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;

/**
 * A place in a file, which is given to problems that do not know their own.
 *
 * @param row 0 for the file as a whole
 */
public record FilePlace(String file, long row) {
    public <T> T within(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException bad) {
            throw new BadInputException(
                    bad.problems().stream().map(this::placed).toList());
        }
    }

    /** Empty if the step met problems, which are then on the list. */
    public <T> Optional<T> attempt(ProblemList problems, Supplier<T> step) {
        return problems.attempt(() -> within(step));
    }

    public void run(ProblemList problems, Runnable step) {
        attempt(problems, () -> {
            step.run();
            return true;
        });
    }

    private Problem placed(Problem problem) {
        return problem.file().isEmpty() ? new Problem(file, row == 0 ? "" : "row " + row, problem.message()) : problem;
    }
}
