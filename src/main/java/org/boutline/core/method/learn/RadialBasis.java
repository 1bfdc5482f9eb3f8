package org.boutline.core.method.learn;

/** The Gaussian kernel between a standardised row and each of some landmarks. */
public record RadialBasis(Scaler scaler, float[][] landmarks, double gamma) {
    /** Takes landmarks evenly from every class, so that memory does not grow with the training set. */
    public static RadialBasis around(LabelledRows data, int mostLandmarks, double relativeWidth) {
        Scaler scaler = Scaler.fit(data.rows());
        float[][] landmarks = data.thinned(Math.max(1, mostLandmarks / data.presentClasses().length))
                .map(scaler::apply)
                .rows();
        return new RadialBasis(scaler, landmarks, 1 / (relativeWidth * relativeWidth * data.width()));
    }

    public float[] apply(float[] row) {
        float[] scaled = scaler.apply(row);
        return Vectors.of(landmarks.length, i -> Math.exp(-gamma * Vectors.squaredDistance(scaled, landmarks[i])));
    }
}
