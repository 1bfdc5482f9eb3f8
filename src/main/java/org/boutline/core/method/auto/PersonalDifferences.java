package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.boutline.core.method.learn.Grouped;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Vectors;

/**
 * Makes a few subjects stand for many. The way in which one subject's activity differs from everyone's is a way in which
 * a stranger's other activities may differ too, so such differences are lent to rows. Without them, trees learn each
 * subject's exact posture.
 */
final class PersonalDifferences {
    private PersonalDifferences() {}

    /** Differences are lent among rest or among movement, and within a group, so that validation stays blind. */
    private record Pool(boolean moving, int group) {}

    /**
     * The rows, with every other one moved by a random difference or its opposite.
     *
     * @param subjects each row's; a subject's rows stand together
     */
    static Grouped lent(Grouped rows, int[] subjects, long seed) {
        LabelledRows data = rows.data();
        Pool[] poolOfRow = new Pool[data.size()];
        Map<Pool, List<float[]>> pools = new HashMap<>();
        for (int label : data.presentClasses()) {
            int[] ofClass = data.indicesOf(label);
            float[] usual = Vectors.mean(data.at(ofClass).rows());
            for (int first = 0, end = 1; first < ofClass.length; end++) {
                if (end == ofClass.length || subjects[ofClass[end]] != subjects[ofClass[first]]) {
                    int[] own = Arrays.copyOfRange(ofClass, first, end);
                    Pool pool = new Pool(Scales.movement(usual) > 0.5, rows.groups()[own[0]]);
                    pools.computeIfAbsent(pool, _ -> new ArrayList<>())
                            .add(Vectors.addTo(Vectors.mean(data.at(own).rows()), -1, usual));
                    for (int row : own) {
                        poolOfRow[row] = pool;
                    }
                    first = end;
                }
            }
        }
        Random random = new Random(seed);
        float[][] varied = data.rows().clone();
        for (int row = 1; row < varied.length; row += 2) {
            List<float[]> pool = pools.getOrDefault(poolOfRow[row], List.of());
            varied[row] = Vectors.addTo(
                    varied[row].clone(), random.nextBoolean() ? 1 : -1, pool.get(random.nextInt(pool.size())));
        }
        return new Grouped(
                new LabelledRows(varied, data.labels(), data.classCount()), rows.groups(), rows.groupCount());
    }
}
