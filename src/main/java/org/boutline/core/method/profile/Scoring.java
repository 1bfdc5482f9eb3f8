package org.boutline.core.method.profile;

import java.util.Arrays;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;

/** The three classifiers of Tadeusiak et al., section 3.5.1. A higher score is a better fit. */
enum Scoring {
    LIKELIHOOD("likelihood", "Log-likelihood"),
    EVENED("evened", "Evened log-likelihood"),
    RESIDUALS("residuals", "Residuals after alignment");

    static final Setting SETTING = Setting.choice(
            "scoring",
            "Scoring",
            "How a window's fit to each activity's trace is measured.",
            Arrays.stream(values())
                    .map(scoring -> new Setting.Choice(scoring.id, scoring.label))
                    .toArray(Setting.Choice[]::new));

    private final String id;
    private final String label;

    Scoring(String id, String label) {
        this.id = id;
        this.label = label;
    }

    static Scoring of(Settings settings) {
        return Arrays.stream(values())
                .filter(scoring -> scoring.id.equals(settings.text(SETTING)))
                .findFirst()
                .orElseThrow();
    }

    String label() {
        return this == RESIDUALS ? "Minus the residual" : label + " per value";
    }

    /** Before any evening. Likelihoods are per value, so that scores have one scale at any rate and window. */
    double fit(Lattice lattice, double[][] series) {
        return this == RESIDUALS
                ? -lattice.residual(series)
                : lattice.logLikelihood(series) / series.length / series[0].length;
    }
}
