package org.boutline.core.report.stats;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Made-up labels and predictions, in seconds. */
public final class MadeUpSubjects {
    public static final List<String> CLASSES = List.of("sitting", "walking");

    private MadeUpSubjects() {}

    public static Interval seconds(double from, double to) {
        return new Interval(Micros.ofSeconds(from), Micros.ofSeconds(to));
    }

    public static Bout bout(double from, double to, String activity) {
        return new Bout(seconds(from, to), activity);
    }

    public static PredictedBout predicted(double from, double to, String activity, double confidence) {
        return new PredictedBout(Micros.ofSeconds(from), Micros.ofSeconds(to), activity, confidence);
    }

    public static PredictedBout checked(
            double from, double to, String activity, double confidence, Interval... unfamiliar) {
        return new PredictedBout(
                Micros.ofSeconds(from), Micros.ofSeconds(to), activity, confidence, List.of(unfamiliar));
    }

    public static SubjectResult subject(List<Bout> truth, PredictedBout... predicted) {
        return subject(truth, truth, predicted);
    }

    public static SubjectResult subject(List<Bout> whole, List<Bout> truth, PredictedBout... predicted) {
        Confusion confusion = Confusion.of(
                CLASSES, truth, Stream.of(predicted).map(PredictedBout::bout).toList());
        return new SubjectResult("P1", confusion, null, truth, List.of(predicted), whole);
    }
}
