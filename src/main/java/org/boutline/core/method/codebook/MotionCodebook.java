package org.boutline.core.method.codebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.boutline.core.method.Form;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RawWindows;
import org.boutline.core.method.window.RowReader;

/** The dynamical systems of one placement. A window is the histogram of its pieces' likeliest systems. */
record MotionCodebook(String placement, RawWindows windows, int pieceSamples, List<DynamicalSystem> systems) {
    private static final int EM_STEPS = 5;

    /**
     * Clusters pieces by EM, starting from the systems of random pieces. A piece's likelihoods are so far apart that
     * its responsibilities are as good as 0 or 1, so it is given wholly to its likeliest system.
     */
    static List<DynamicalSystem> learn(List<Piece> pieces, int size, long seed, Workspace workspace) {
        List<Piece> shuffled = new ArrayList<>(pieces);
        Collections.shuffle(shuffled, new SplittableRandom(seed));
        List<DynamicalSystem> systems = shuffled.stream()
                .limit(size)
                .map(piece -> DynamicalSystem.fit(List.of(piece)))
                .toList();
        int[] owners = new int[pieces.size()];
        for (int step = 0; step < EM_STEPS; step++) {
            workspace.checkCancelled();
            List<KalmanFilter> filters = filters(systems, pieces.getFirst().length());
            Map<Integer, List<Piece>> members = new TreeMap<>();
            for (int i = 0; i < owners.length; i++) {
                owners[i] = likeliest(filters, pieces.get(i), step == 0 ? owners[Math.max(0, i - 1)] : owners[i]);
                members.computeIfAbsent(owners[i], _ -> new ArrayList<>()).add(pieces.get(i));
            }
            List<DynamicalSystem> refitted = new ArrayList<>(systems);
            members.forEach((owner, own) -> refitted.set(owner, DynamicalSystem.fit(own)));
            systems = refitted;
        }
        return systems;
    }

    List<KalmanFilter> filters() {
        return filters(systems, pieceSamples);
    }

    /** In the improved form, each is followed by the tilt that its centred pieces have lost. */
    RowReader histograms(List<KalmanFilter> filters, Form form, Wearer wearer, Workspace workspace) {
        return RowReader.of(windows, wearer, placement, workspace).map(row -> {
            float[] counts = new float[filters.size()];
            int codeword = 0;
            for (Piece piece : Piece.cut(row, pieceSamples, form)) {
                codeword = likeliest(filters, piece, codeword);
                counts[codeword]++;
            }
            Vectors.normalise(counts);
            int samples = row.length / 3;
            return form == Form.IMPROVED
                    ? Vectors.concat(
                            counts,
                            Vectors.of(
                                    3,
                                    axis -> Moments.of(row, axis * samples, (axis + 1) * samples)
                                            .mean()))
                    : counts;
        });
    }

    private static List<KalmanFilter> filters(List<DynamicalSystem> systems, int length) {
        return systems.stream().map(system -> new KalmanFilter(system, length)).toList();
    }

    /** A good guess is tried first, so that most other filters can give up after a few samples. */
    private static int likeliest(List<KalmanFilter> filters, Piece piece, int guess) {
        int best = guess;
        double least = filters.get(guess).deviance(piece, Double.POSITIVE_INFINITY);
        for (int i = 0; i < filters.size(); i++) {
            double deviance = i == guess ? least : filters.get(i).deviance(piece, least);
            if (deviance < least) {
                least = deviance;
                best = i;
            }
        }
        return best;
    }
}
