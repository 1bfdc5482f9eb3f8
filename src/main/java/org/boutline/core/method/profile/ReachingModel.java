package org.boutline.core.method.profile;

import java.util.List;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.time.Interval;

/** Profiles whose movements also claim the stillness beside them. */
record ReachingModel(ProfileModel profiles, Reach reach) implements Model {
    @Override
    public int formatVersion(Task task) {
        return 2;
    }

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        SeriesReader reader = profiles.reader();
        Grid grid = reader.windows().grid();
        int spanWindows = (int) Math.ceilDiv(grid.lengthUs(), grid.stepUs());
        List<Interval> stretches = Stretch.within(spans, wearer.coverageOfAll(reader.placements()));
        return new WindowPredictor(grid, reach.farthestWindows() + spanWindows, List.of())
                .predict(stretches, workspace, windows -> {
                    float[][] energies = WindowPredictor.read(
                            reader.rows(wearer, workspace.progress())
                                    .map(row -> new float[] {(float) Reach.energy(reader.series(row))}),
                            windows);
                    return List.of(WindowPredictor.Track.likeliest(
                            profiles.names(),
                            reach.extend(
                                    profiles.names(),
                                    profiles.beliefs(wearer, windows, workspace),
                                    Vectors.of(energies.length, i -> energies[i] == null ? 0 : energies[i][0]),
                                    spanWindows)));
                });
    }

    @Override
    public List<Insight> explain(Task task, Wearer wearer, Interval span, long atUs) {
        return profiles.explain(task, wearer, span, atUs);
    }
}
