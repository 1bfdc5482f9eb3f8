package org.boutline.core.method.auto;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.RowWriter;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Describes one placement's motion around an instant: each sensor's {@link Scales} and {@link Rhythm}.
 *
 * @param surroundings false to describe the two seconds around each instant as if they were a whole recording
 */
record MotionFeatures(double rateHz, boolean gyroscope, boolean surroundings) {
    static final long CORE_US = 2 * Micros.SECOND;
    private static final double RHYTHM_SECONDS = 5.12;
    private static final long BLOCK_US = 128 * Micros.SECOND;

    /** Rhythm changes slowly and costs the most, so the instants within this long share it. */
    private static final long RHYTHM_STEP_US = Micros.SECOND;

    List<Column> columns() {
        return (gyroscope ? Stream.of(true, false) : Stream.of(true))
                .flatMap(acceleration ->
                        Stream.concat(Scales.columns(acceleration).stream(), Rhythm.columns(RHYTHM_SECONDS).stream()))
                .toList();
    }

    /** Works out only the rows that it is asked for, and is quickest when they are close together. */
    RowReader reader(Feed feed, Grid grid, Workspace workspace) {
        return new Reader(this, feed, grid, workspace);
    }

    private static final class Reader implements RowReader {
        private final MotionFeatures features;
        private final Feed feed;
        private final Grid grid;
        private final Workspace workspace;
        private final Scales scales;
        private final int width;
        private final Map<Long, List<float[]>> rhythms = new HashMap<>();
        private Rhythm rhythm;
        private Interval held = new Interval(0, 0);
        private long firstUs;
        private List<Triad> triads = List.of();

        Reader(MotionFeatures features, Feed feed, Grid grid, Workspace workspace) {
            this.features = features;
            this.feed = feed;
            this.grid = grid;
            this.workspace = workspace;
            this.scales = new Scales(features.rateHz);
            this.width = features.columns().size();
            this.rhythm = new Rhythm(1, features.rateHz);
        }

        @Override
        public float @Nullable [] row(long window) {
            long atUs = grid.centreUs(window);
            if (!held.contains(atUs)) {
                Interval covered = feed.stretchAt(atUs);
                if (covered == null) {
                    return null;
                }
                hold(covered, atUs);
            }
            List<float[]> shared = rhythms.computeIfAbsent(Math.floorDiv(atUs, RHYTHM_STEP_US), step -> {
                int centre = sample(step * RHYTHM_STEP_US + (RHYTHM_STEP_US - grid.stepUs()) / 2);
                return triads.stream()
                        .map(triad -> rhythm.describe(triad, centre))
                        .toList();
            });
            RowWriter row = new RowWriter(width);
            for (int sensor = 0; sensor < triads.size(); sensor++) {
                scales.describe(triads.get(sensor), sample(atUs), row);
                row.add(shared.get(sensor));
            }
            return row.finish();
        }

        private int sample(long atUs) {
            return (int) Math.round(Micros.toSeconds(atUs - firstUs) * features.rateHz);
        }

        private void hold(Interval covered, long atUs) {
            workspace.checkCancelled();
            long blockUs = Math.floorDiv(atUs, BLOCK_US) * BLOCK_US;
            held = features.surroundings
                    ? new Interval(blockUs, blockUs + BLOCK_US).intersect(covered)
                    : new Interval(atUs, atUs + 1);
            long marginUs = features.surroundings ? Micros.ofSeconds(Scales.reachSeconds() + 1) : CORE_US / 2;
            Stretch stretch = new Stretch(covered, features.rateHz);
            long last = Math.max(0, stretch.sampleCount() - 1);
            long first = Math.clamp(stretch.nearestSample(held.startUs() - marginUs), 0, last);
            long end = Math.clamp(stretch.nearestSample(held.endUs() + marginUs), first + 1, last + 1);
            firstUs = stretch.timeUs(first);
            triads = Triad.of(feed.read(stretch, first, (int) (end - first)), features.rateHz);
            int length = (int) Math.clamp(Math.round(RHYTHM_SECONDS * features.rateHz), 1, end - first);
            rhythm = length == rhythm.length() ? rhythm : new Rhythm(length, features.rateHz);
            rhythms.clear();
        }
    }
}
