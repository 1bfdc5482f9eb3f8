package org.boutline.core.method.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.study.Activity;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuousProfileTest {
    @ParameterizedTest
    @ValueSource(strings = {"likelihood", "evened", "residuals"})
    void rejectsAnActivityThatItWasNotTaught(String scoring) {
        Map<String, String> settings = Map.of(
                "activities",
                "lying,walking",
                "rejection",
                "6",
                "overlapPercent",
                "50",
                "examples",
                "20",
                "scoring",
                scoring);
        TrainedModel model = Evaluator.train(
                SimulatedStudy.small(),
                new RunSpec("profile", List.of(List.of("hip")), "loso", settings),
                Progress.NONE);
        SubjectData subject = SimulatedStudy.subject(4, 8, 20, 20);
        List<String> all =
                SimulatedStudy.ACTIVITIES.stream().map(Activity::name).toList();

        Confusion confusion = Confusion.of(
                all,
                subject.bouts(),
                model.apply(subject, Interval.ALWAYS, Progress.NONE).stream()
                        .map(PredictedBout::bout)
                        .toList());

        assertThat(confusion.scores().recall(all.indexOf("walking")).orElseThrow())
                .isGreaterThan(0.8);
        assertThat(confusion.seconds()[all.indexOf("running")][all.size()]).isGreaterThan(36);
    }
}
