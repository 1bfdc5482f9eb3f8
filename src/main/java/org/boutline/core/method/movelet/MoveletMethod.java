package org.boutline.core.method.movelet;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Method;
import org.boutline.core.method.Model;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.setting.Snippet;

/** What the four movelet methods share: they differ only in how they combine placements. */
abstract sealed class MoveletMethod implements Method permits Movelets, VotingMovelets, ExpandedMovelets, MoveletTree {
    private static final Setting LENGTH = Setting.number(
            "windowSeconds", "Movelet (s)", "The length of the pieces of signal that are matched.", 0.2, 10, 1);

    abstract Fusion fusion(Task task, Dictionary dictionary);

    List<Setting> ownSettings() {
        return List.of();
    }

    /** The placements of the dictionary, in the order that the fusion expects. */
    List<String> placements(Task task) {
        return task.accelerometers();
    }

    @Override
    public String citation() {
        return "He, Bai, Koster, Caserotti, Glynn, Harris and Crainiceanu (2013). Predicting human movement type based on"
                + " multiple accelerometers using movelets. Johns Hopkins Biostatistics Working Paper 251.";
    }

    @Override
    public List<Setting> settings() {
        return Stream.concat(
                        Stream.of(
                                LENGTH,
                                SnippetPicker.SECONDS,
                                SnippetPicker.PERIODIC_SECONDS,
                                SnippetPicker.SUBJECTS,
                                Snippet.PICKED),
                        ownSettings().stream())
                .toList();
    }

    @Override
    public Optional<PaperTask> paperTask() {
        return Optional.of(new PaperTask(List.of(), "snippet", Yardstick.MEAN_RECALL));
    }

    @Override
    public int fewestExamples() {
        return 1;
    }

    @Override
    public boolean explainsInstants() {
        return true;
    }

    @Override
    public double windowSeconds(Settings settings) {
        return settings.number(LENGTH);
    }

    @Override
    public Class<? extends Model> modelType() {
        return MoveletModel.class;
    }

    @Override
    public Fit train(Training training) {
        List<String> placements = placements(training.task());
        Dictionary dictionary =
                new SnippetPicker(training, placements, windowSeconds(training.settings())).dictionary();
        return new Fit(
                new MoveletModel(placements, dictionary, fusion(training.task(), dictionary)),
                () -> List.of(chapters(training.task().classNames(), dictionary)));
    }

    private static Insight chapters(List<String> classes, Dictionary dictionary) {
        return new Insight.Table(
                "Dictionary",
                "The movelets in each activity's chapter. An activity that has none is never predicted.",
                List.of("Activity", "Movelets"),
                IntStream.range(0, classes.size())
                        .mapToObj(label -> List.of(
                                classes.get(label),
                                String.valueOf(Arrays.stream(dictionary.labels())
                                        .filter(own -> own == label)
                                        .count())))
                        .toList());
    }
}
