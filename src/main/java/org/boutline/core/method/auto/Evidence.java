package org.boutline.core.method.auto;

/** A learner's beliefs on a scale on which they can be weighed and added. */
final class Evidence {
    /** No single verdict can rule a class out. */
    private static final float DOUBT = 0.02f;

    private static final float LOG_DOUBT = (float) Math.log(DOUBT);

    /** A belief below this is lost in the doubt. */
    private static final float NEGLIGIBLE = 1e-5f;

    private Evidence() {}

    /** Changes its argument. */
    static float[] of(float[] beliefs) {
        for (int i = 0; i < beliefs.length; i++) {
            beliefs[i] = beliefs[i] < NEGLIGIBLE ? LOG_DOUBT : (float) Math.log(DOUBT + beliefs[i]);
        }
        return beliefs;
    }

    /** By how much one class is ahead of its strongest rival; by all that evidence can give, if it has none. */
    static float lead(float[] evidence, int label) {
        float rival = evidence[label] + LOG_DOUBT;
        for (int other = 0; other < evidence.length; other++) {
            rival = other != label && evidence[other] > rival ? evidence[other] : rival;
        }
        return evidence[label] - rival;
    }
}
