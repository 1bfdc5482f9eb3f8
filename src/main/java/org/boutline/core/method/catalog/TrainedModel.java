package org.boutline.core.method.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.method.Cache;
import org.boutline.core.method.Model;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;

/** A model with all that is needed to put it to work: its method, and the task that it was trained for. */
public record TrainedModel(String method, Task task, Model model) {
    /** A signal this much slower than the training signal still counts as the same rate. */
    private static final double RATE_TOLERANCE = 0.9;

    public List<String> classes() {
        return task.classNames();
    }

    /** The placements that must have acceleration, each with the rate that the model was trained on. */
    public Map<String, Double> ratesHz() {
        Map<String, Double> rates = new LinkedHashMap<>();
        task.accelerometers().forEach(placement -> rates.put(placement, task.rateHz(placement)));
        return rates;
    }

    /** The ways in which a subject's signals differ from what the model was trained on, in plain words. */
    public List<String> mismatches(SubjectData subject) {
        List<String> found = new ArrayList<>();
        ratesHz().forEach((placement, rateHz) -> {
            Signal signal = subject.signal(placement, SignalKind.ACCELERATION).orElse(null);
            if (signal == null) {
                found.add("Subject %s has no acceleration at %s, which the model uses."
                        .formatted(subject.code(), placement));
            } else if (signal.rateHz() < RATE_TOLERANCE * rateHz) {
                found.add("Subject %s was recorded at %s Hz at %s, but the model was trained on %s Hz."
                        .formatted(subject.code(), Setting.plain(signal.rateHz()), placement, Setting.plain(rateHz)));
            }
        });
        return found;
    }

    /** Predicts a subject's activities within the span, streaming. Time without the needed signal gets no bout. */
    public List<PredictedBout> apply(SubjectData subject, Interval span, Progress progress) {
        return applyWithRemarks(subject, span, progress).bouts();
    }

    /** @param remarks the {@link #mismatches}, and what the model had to assume or correct, in plain words */
    public record Applied(List<PredictedBout> bouts, List<String> remarks) {}

    public Applied applyWithRemarks(SubjectData subject, Interval span, Progress progress) {
        Progress steady = new Tally(progress, 1).part(0, "Predicting the activities of " + subject.code());
        Wearer wearer = Wearer.of(subject);
        Workspace workspace = new Workspace(Cache.ofHeapShare(32), steady);
        List<PredictedBout> bouts =
                model.predict(task, wearer, List.of(span), workspace).bouts();
        List<String> remarks = new ArrayList<>(mismatches(subject));
        model.remarks(task, wearer, List.of(span), workspace).forEach(remark -> remarks.add(remark + "."));
        steady.report(1, "");
        return new Applied(bouts, remarks);
    }
}
