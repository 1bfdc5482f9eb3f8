package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.AdaptiveChain;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.window.Transitions;
import org.boutline.core.time.Micros;

/** Shows what validation inside the training fold made a model choose. */
final class AutoInsights {
    private AutoInsights() {}

    static List<Insight> of(AutoModel model, List<String> classes) {
        List<Insight> insights = new ArrayList<>(List.of(weights(model)));
        AdaptiveChain chain = model.smoothing().chain();
        if (chain != null) {
            insights.add(Transitions.insight(chain.taught(), classes, model.grid()));
        }
        return insights;
    }

    private static Insight weights(AutoModel model) {
        List<String> columns = new ArrayList<>(List.of("Source", "Weight"));
        Arrays.stream(View.values()).forEach(view -> columns.add(view.words));
        columns.add("Discriminants");
        List<Source> sources = model.jury().sources();
        return new Insight.Table(
                "What the model relies on",
                "Each source's weight, and how it is shared among the learners that look at it over shorter and longer spans. The model answers every %s s."
                        .formatted(Setting.plain(Micros.toSeconds(model.grid().stepUs()))),
                columns,
                IntStream.range(0, sources.size())
                        .mapToObj(i -> row(sources.get(i), model.jury().weights()[i]))
                        .toList());
    }

    private static List<String> row(Source source, float weight) {
        List<String> cells = new ArrayList<>(List.of(source.name(), Insight.Table.cell(weight)));
        for (int judge = 0; judge < Panel.JUDGES; judge++) {
            cells.add(source instanceof MotionSource motion ? Insight.Table.cell(motion.weights()[judge]) : "");
        }
        return cells;
    }
}
