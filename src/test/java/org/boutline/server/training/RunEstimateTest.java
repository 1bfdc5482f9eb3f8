package org.boutline.server.training;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boutline.core.evaluation.Evaluation;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.server.job.Worker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunEstimateTest {
    private static RunEstimate estimate(int subjects, String method, String validation, int workers) {
        return RunEstimate.of(
                Evaluation.of(
                        SimulatedStudy.of(subjects, 12, 300, 50), new RunSpec(method, List.of(), validation, Map.of())),
                validation,
                new Worker.Capacity(workers, 2));
    }

    @Test
    void itFollowsTheMethodValidationStudyAndWorkers() {
        long usual = estimate(60, "auto", "loso", 1).seconds();

        assertThat(estimate(60, "profile", "loso", 1).seconds()).isGreaterThan(2 * usual);
        assertThat(estimate(60, "auto", "subject-folds", 1).seconds()).isLessThan(usual / 3);
        assertThat(estimate(120, "auto", "loso", 1).seconds()).isBetween(usual * 3 / 2, usual * 3);
        assertThat(estimate(60, "auto", "loso", 4).seconds()).isBetween(usual / 5, usual / 3);
    }

    @Test
    void groupsAreProposedOnlyWhereTheyPay() {
        RunEstimate.Proposal proposal = estimate(60, "auto", "loso", 1).proposal();

        assertThat(proposal.validation()).isEqualTo("subject-folds");
        assertThat(proposal.seconds())
                .isEqualTo(estimate(60, "auto", "subject-folds", 1).seconds());
        assertThat(proposal.text()).contains("5 groups", "about 48 subjects instead of 59");
        assertThat(estimate(10, "auto", "loso", 1).proposal()).isNull();
        assertThat(estimate(60, "auto", "within-subject", 1).proposal()).isNull();
        assertThat(estimate(60, "movelets", "loso", 1).proposal())
                .as("its time goes into testing")
                .isNull();
    }

    @Test
    void itSaysThatItIsRoughAndWhenNobodyWouldDoTheWork() {
        assertThat(estimate(3, "auto", "loso", 0).text()).contains("9 models", "rough", "No worker is running");
    }

    @ParameterizedTest
    @CsvSource({
        "44, under a minute",
        "45, about 1 minute",
        "1340, about 20 minutes",
        "3500, about 1 hour",
        "200000, about 2 days"
    })
    void timesAreRounded(double seconds, String words) {
        assertThat(RunEstimate.inWords(seconds)).isEqualTo(words);
    }
}
