package org.boutline.core.method.movelet;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** The search's inner loops on the Vector API. Each lane follows one diagonal. */
final class VectorKernel implements DiagonalKernel {
    private static final VectorSpecies<Float> FLOATS = FloatVector.SPECIES_PREFERRED;
    private static final VectorSpecies<Integer> INTS = IntVector.SPECIES_PREFERRED;
    private static final int LANES = FLOATS.length();

    private VectorKernel() {}

    static DiagonalKernel create() {
        return new VectorKernel();
    }

    @Override
    public void start(
            float[][] sums, float[][] signal, float[][] snippets, int x, int j, int length, int from, int to) {
        for (int axis = x; axis < x + 3; axis++) {
            startAxis(sums[axis], signal[axis], snippets[axis], j, length, from, to);
        }
    }

    /** Four sums at once hide the latency of each addition. */
    private static void startAxis(float[] sum, float[] values, float[] snippet, int j, int length, int from, int to) {
        for (int k = from; k < to; k += 4 * LANES) {
            FloatVector a = FloatVector.zero(FLOATS);
            FloatVector b = a;
            FloatVector c = a;
            FloatVector d = a;
            for (int h = 0; h < length; h++) {
                FloatVector entry = FloatVector.broadcast(FLOATS, snippet[j + h]);
                a = a.add(squaredDifference(values, k + h, entry));
                b = b.add(squaredDifference(values, k + h + LANES, entry));
                c = c.add(squaredDifference(values, k + h + 2 * LANES, entry));
                d = d.add(squaredDifference(values, k + h + 3 * LANES, entry));
            }
            a.intoArray(sum, k);
            b.intoArray(sum, k + LANES);
            c.intoArray(sum, k + 2 * LANES);
            d.intoArray(sum, k + 3 * LANES);
        }
    }

    private static FloatVector squaredDifference(float[] values, int at, FloatVector entry) {
        FloatVector difference = FloatVector.fromArray(FLOATS, values, at).sub(entry);
        return difference.mul(difference);
    }

    @Override
    public void step(
            float[][] sums,
            float[][] signal,
            float[][] snippets,
            int x,
            int j,
            int length,
            int from,
            int to,
            int shift,
            float weight,
            float[] distances) {
        for (int axis = x; axis < x + 3; axis++) {
            float[] snippet = snippets[axis];
            stepAxis(
                    sums[axis],
                    signal[axis],
                    snippet[j],
                    snippet[Math.min(j + length, snippet.length - 1)],
                    length,
                    from,
                    to,
                    shift,
                    weight,
                    distances);
        }
    }

    private static void stepAxis(
            float[] sum,
            float[] values,
            float leaving,
            float entering,
            int length,
            int from,
            int to,
            int shift,
            float weight,
            float[] distances) {
        for (int k = from; k < to; k += LANES) {
            FloatVector squared = FloatVector.fromArray(FLOATS, sum, k);
            FloatVector.fromArray(FLOATS, distances, k + shift)
                    .add(squared.abs().sqrt().mul(weight))
                    .intoArray(distances, k + shift);
            FloatVector lost = FloatVector.fromArray(FLOATS, values, k + shift).sub(leaving);
            FloatVector gained =
                    FloatVector.fromArray(FLOATS, values, k + shift + length).sub(entering);
            squared.add(gained.sub(lost).mul(gained.add(lost))).intoArray(sum, k);
        }
    }

    @Override
    public void keepNearer(float[] distances, int j, float[] least, int[] nearest, int from, int to) {
        for (int t = from; t < to; t += LANES) {
            FloatVector distance = FloatVector.fromArray(FLOATS, distances, t);
            FloatVector best = FloatVector.fromArray(FLOATS, least, t);
            VectorMask<Float> nearer = distance.lt(best);
            best.blend(distance, nearer).intoArray(least, t);
            IntVector.fromArray(INTS, nearest, t).blend(j, nearer.cast(INTS)).intoArray(nearest, t);
            FloatVector.zero(FLOATS).intoArray(distances, t);
        }
    }
}
