package org.boutline.core.evaluation;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.folder.FolderStudy;

/** The processor time of a default run on the 30 subjects of {@code hapt}, from starting Java to the last fold. */
public final class FoldsBenchmark {
    private FoldsBenchmark() {}

    static void main() {
        try (FolderStudy folder = FolderStudy.load(SharedData.path("studies/hapt"), Progress.NONE)) {
            Result result = Evaluator.run(
                            folder.data(), new RunSpec("auto", List.of(), "loso", Map.of()), Progress.NONE)
                    .getFirst();
            System.out.printf(
                    "%d folds, macro-F1 %.3f, %d s of CPU time%n",
                    result.subjects().size(),
                    result.pooled().scores().macroF1().orElseThrow(),
                    ProcessHandle.current()
                            .info()
                            .totalCpuDuration()
                            .orElse(Duration.ZERO)
                            .toSeconds());
        }
    }
}
