package org.boutline.core.method.codebook;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.method.Form;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Scaler;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.GpsFeatures;
import org.boutline.core.method.window.RowReader;
import smile.clustering.KMeans;
import smile.math.MathEx;

/** Centres of the GPS features by k-means. A window is its nearest centre, or a codeword of its own for no fix. */
record GpsCodebook(GpsFeatures features, Scaler scaler, float[][] centres) {
    private static final int MOST_STEPS = 50;

    static GpsCodebook learn(GpsFeatures features, float[][] rows, int size, long seed) {
        Scaler scaler =
                Scaler.fit(Arrays.stream(rows).map(GpsCodebook::compress).toArray(float[][]::new));
        double[][] points = Arrays.stream(rows)
                .map(row -> Vectors.toDoubles(scaler.apply(compress(row))))
                .toArray(double[][]::new);
        List<double[]> distinct = List.copyOf(Arrays.stream(points)
                .collect(Collectors.toMap(Arrays::toString, point -> point, (first, _) -> first, LinkedHashMap::new))
                .values());
        MathEx.setSeed(seed);
        Stream<double[]> centres = distinct.size() <= size
                ? distinct.stream()
                : Arrays.stream(KMeans.fit(points, size, MOST_STEPS).centers());
        return new GpsCodebook(
                features,
                scaler,
                centres.filter(centre -> Arrays.stream(centre).allMatch(Double::isFinite))
                        .map(Vectors::toFloats)
                        .toArray(float[][]::new));
    }

    /** Rows that have a 1 at the window's codeword and, in the improved form, its features too: -1 without a fix. */
    RowReader codewords(Form form, Wearer wearer, List<String> placements, Workspace workspace) {
        RowReader reader = RowReader.ofFirst(features, wearer, placements, workspace);
        return window -> {
            float[] row = reader.row(window);
            float[] codeword = new float[centres.length + 1];
            codeword[row == null ? centres.length : nearest(scaler.apply(compress(row)))] = 1;
            return form == Form.IMPROVED
                    ? Vectors.concat(codeword, row == null ? Vectors.of(features.width(), _ -> -1) : row)
                    : codeword;
        };
    }

    private int nearest(float[] point) {
        return Vectors.argMax(Vectors.of(centres.length, i -> -Vectors.squaredDistance(point, centres[i])));
    }

    /** On a linear scale, vehicles would take nearly all the centres. */
    private static float[] compress(float[] row) {
        return Vectors.of(row.length, i -> Math.log1p(Math.abs(row[i])));
    }
}
