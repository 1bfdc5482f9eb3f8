package org.boutline.core.signal.quality;

/** A straight line by weighted least squares. */
final class Regression {
    private double weight;
    private double sumX;
    private double sumY;
    private double sumXx;
    private double sumXy;

    void add(double x, double y, double pointWeight) {
        weight += pointWeight;
        sumX += pointWeight * x;
        sumY += pointWeight * y;
        sumXx += pointWeight * x * x;
        sumXy += pointWeight * x * y;
    }

    double weight() {
        return weight;
    }

    double slope() {
        return (weight * sumXy - sumX * sumY) / (weight * sumXx - sumX * sumX);
    }

    double intercept() {
        return (sumY - slope() * sumX) / weight;
    }
}
