package org.boutline.core.method.khan;

/** The kinds of feature in a row of {@link KhanFeatures}, in their order there. */
public enum FeatureGroup {
    AUTOREGRESSION("autoregressive coefficients"),
    MAGNITUDE_AREA("signal magnitude area"),
    TILT("tilt angles"),
    ENTROPY("spectral entropy"),
    MEAN("mean"),
    SPREAD("standard deviation"),
    CORRELATION("correlation of axes");

    private final String label;

    FeatureGroup(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    int width(int order) {
        return switch (this) {
            case AUTOREGRESSION -> 3 * order;
            case MAGNITUDE_AREA -> 1;
            default -> 3;
        };
    }
}
