package org.boutline.core.method.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.boutline.core.method.BoutJoiner;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Turns a model's verdicts on windows into bouts: each instant takes the verdict of the window whose centre is nearest,
 * never across a gap. Long stretches are judged in pieces, so memory does not grow with the recording.
 *
 * @param contextWindows how many windows on each side of a piece are judged with it, for a model that smooths
 * @param stages the names of the tracks that follow the answer, each with no bouts yet
 */
public record WindowPredictor(Grid grid, int contextWindows, List<Prediction.Stage> stages) {
    private static final int PIECE_WINDOWS = 8192;

    /**
     * A label and a confidence for each of a row of windows. A label of -1 means no prediction.
     *
     * @param unfamiliar whether each window is unlike anything in training; null if the model cannot tell
     */
    public record Track(List<String> names, int[] labels, float[] confidences, boolean @Nullable [] unfamiliar) {
        public Track(List<String> names, int[] labels, float[] confidences) {
            this(names, labels, confidences, null);
        }

        /** The likeliest of each window's probabilities, which are null where it has none. */
        public static Track likeliest(List<String> names, float[][] probabilities) {
            int count = probabilities.length;
            Track track = new Track(names, new int[count], new float[count]);
            for (int i = 0; i < count; i++) {
                float[] row = probabilities[i];
                track.labels[i] = row == null ? -1 : Vectors.argMax(row);
                track.confidences[i] = row == null ? 0 : row[track.labels[i]];
            }
            return track;
        }
    }

    /** For a model that judges each window alone, and has no stages. */
    public static Prediction eachAlone(
            Grid grid,
            List<String> classes,
            List<Interval> stretches,
            Workspace workspace,
            Supplier<RowReader> probabilities) {
        return new WindowPredictor(grid, 0, List.of())
                .predict(
                        stretches,
                        workspace,
                        windows -> List.of(Track.likeliest(classes, read(probabilities.get(), windows))));
    }

    public static float[][] read(RowReader reader, Grid.Range windows) {
        float[][] rows = new float[windows.count()][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = reader.row(windows.first() + i);
        }
        return rows;
    }

    /**
     * Predicts stretches that have no gap.
     *
     * @param judge gives the answer's track and then one for each stage; it is called from several threads
     */
    public Prediction predict(List<Interval> stretches, Workspace workspace, Function<Grid.Range, List<Track>> judge) {
        List<Piece> pieces = new ArrayList<>();
        for (Interval stretch : stretches) {
            Grid.Range all = grid.inside(stretch);
            for (long first = all.first(); first < all.end(); first += PIECE_WINDOWS) {
                pieces.add(new Piece(stretch, all, new Grid.Range(first, first + PIECE_WINDOWS).intersect(all)));
            }
        }
        Tally tally = new Tally(workspace.progress(), pieces.size());
        List<List<List<PredictedBout>>> judged = Parallel.map(pieces.size(), index -> {
            Piece piece = pieces.get(index);
            Grid.Range wide = new Grid.Range(piece.own.first() - contextWindows, piece.own.end() + contextWindows)
                    .intersect(piece.all);
            List<List<PredictedBout>> tracks = judge.apply(wide).stream()
                    .map(track -> bouts(piece, wide, track))
                    .toList();
            tally.part(index, "").report(1, "");
            return tracks;
        });
        IntFunction<List<PredictedBout>> track =
                index -> BoutJoiner.join(judged.stream().flatMap(tracks -> tracks.get(index).stream()));
        return new Prediction(
                track.apply(0),
                IntStream.range(0, stages.size())
                        .mapToObj(i -> new Prediction.Stage(
                                stages.get(i).name(),
                                track.apply(i + 1),
                                stages.get(i).levelOfClass()))
                        .toList());
    }

    private List<PredictedBout> bouts(Piece piece, Grid.Range judged, Track track) {
        BoutJoiner joiner = new BoutJoiner();
        for (long window = piece.own.first(); window < piece.own.end(); window++) {
            int i = (int) (window - judged.first());
            if (track.labels[i] >= 0) {
                long fromUs = window == piece.all.first()
                        ? piece.stretch.startUs()
                        : grid.centreUs(window) - grid.stepUs() / 2;
                long toUs = window == piece.all.end() - 1
                        ? piece.stretch.endUs()
                        : grid.centreUs(window + 1) - grid.stepUs() / 2;
                joiner.add(fromUs, toUs, track.names.get(track.labels[i]), track.confidences[i]);
                if (track.unfamiliar != null) {
                    joiner.mark(track.unfamiliar[i] ? List.of(new Interval(fromUs, toUs)) : List.of());
                }
            }
        }
        return joiner.finish();
    }

    private record Piece(Interval stretch, Grid.Range all, Grid.Range own) {}
}
