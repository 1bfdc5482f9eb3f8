package org.boutline.core.method.profile;

/**
 * One class's latent trace (Tadeusiak et al., section 3.3). A series starts anywhere in the trace, and each of its
 * samples is one to three places further on than the last.
 *
 * @param trace by channel and then by place, in m/s²
 * @param noise the standard deviation of a sample around the trace
 * @param jumps the probability of moving on by one, two and three places
 */
record Profile(double[][] trace, double noise, double[] jumps) {
    static final int JUMPS = 3;

    int length() {
        return trace[0].length;
    }
}
