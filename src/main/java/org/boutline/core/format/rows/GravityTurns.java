package org.boutline.core.format.rows;

import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Finds a gyroscope's units from the acceleration beside it. When a device turns by a small angle θ, the direction of
 * gravity u in its own axes changes by u × θ. The acceleration gives that change in radians, and the gyroscope gives it
 * in its own units.
 */
final class GravityTurns {
    /** Long enough to average a step's jolts away. */
    private static final long BLOCK_US = 750 * Micros.MILLISECOND;

    private static final long LONGEST_STEP_US = Micros.SECOND / 4;

    /** In radians. Smaller changes are mostly noise, and the gyroscope's bias. */
    private static final double SMALLEST_TURN = 0.1;

    private static final int FEWEST_TURNS = 6;
    private static final int AMPLE_TURNS = 2_000;
    private static final double LEAST_CORRELATION = 0.5;

    /** Degrees and radians are 57 times apart, and the coarsest usual sensor counts are 14 times from degrees. */
    private static final double MOST_MISMATCH = 2;

    /** The mean direction of gravity in a block, and the mean angle that the gyroscope had summed up by then. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    private record Block(double[] gravity, double[] angle) {}

    private final double[] angle = new double[3];
    private double[] accelerationSum = new double[3];
    private double[] angleSum = new double[3];
    private int count;
    private long blockStartUs;
    private long lastUs = Long.MIN_VALUE;
    private @Nullable Block previous;
    private int turns;
    private double seenSquares;
    private double sensedSquares;
    private double products;

    /** @param acceleration in any units */
    void add(long timeUs, float[] acceleration, float[] gyroscope) {
        if (lastUs == Long.MIN_VALUE || timeUs < lastUs || timeUs - lastUs > LONGEST_STEP_US) {
            previous = null;
            begin(timeUs);
            lastUs = timeUs;
        } else if (timeUs - blockStartUs >= BLOCK_US) {
            closeBlock();
            begin(timeUs);
        }
        for (int axis = 0; axis < 3; axis++) {
            angle[axis] += gyroscope[axis] * Micros.toSeconds(timeUs - lastUs);
            accelerationSum[axis] += acceleration[axis];
            angleSum[axis] += angle[axis];
        }
        count++;
        lastUs = timeUs;
    }

    boolean hasAmpleEvidence() {
        return turns >= AMPLE_TURNS;
    }

    /** Empty if the device hardly turned, if the two sensors disagree on how it did, or if no usual unit fits. */
    Optional<GyroscopeUnits> units() {
        if (turns < FEWEST_TURNS || !(products / Math.sqrt(seenSquares * sensedSquares) >= LEAST_CORRELATION)) {
            return Optional.empty();
        }
        double unitInDegrees = Math.toDegrees(Math.sqrt(seenSquares / sensedSquares));
        return Stream.of(GyroscopeUnits.DEGREES_PER_SECOND, GyroscopeUnits.RADIANS_PER_SECOND)
                .filter(units ->
                        Math.abs(Math.log(unitInDegrees / units.inDegreesPerSecond())) < Math.log(MOST_MISMATCH))
                .findFirst();
    }

    private void begin(long timeUs) {
        blockStartUs = timeUs;
        accelerationSum = new double[3];
        angleSum = new double[3];
        count = 0;
    }

    private void closeBlock() {
        double length = Math.sqrt(dot(accelerationSum, accelerationSum));
        for (int axis = 0; axis < 3; axis++) {
            accelerationSum[axis] /= length;
            angleSum[axis] /= count;
        }
        Block block = new Block(accelerationSum, angleSum);
        if (previous != null) {
            compare(previous, block);
        }
        previous = block;
    }

    private void compare(Block from, Block to) {
        double[] seen = new double[3];
        double[] middle = new double[3];
        double[] turned = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            seen[axis] = to.gravity()[axis] - from.gravity()[axis];
            middle[axis] = (to.gravity()[axis] + from.gravity()[axis]) / 2;
            turned[axis] = to.angle()[axis] - from.angle()[axis];
        }
        if (dot(seen, seen) > SMALLEST_TURN * SMALLEST_TURN) {
            double[] sensed = cross(middle, turned);
            turns++;
            seenSquares += dot(seen, seen);
            sensedSquares += dot(sensed, sensed);
            products += dot(seen, sensed);
        }
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    private static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }
}
