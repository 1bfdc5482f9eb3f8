package org.boutline.core.method.positionfree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Example;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.khan.FeatureGroup;
import org.boutline.core.method.khan.Hierarchy;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.KhanMethod;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.window.WindowSampler;

/** A hierarchy that is trained on all placements pooled, and is not told the placement when it predicts (Khan). */
public final class PositionFree extends KhanMethod {
    private static final Setting SEARCH = Setting.flag(
            "featureSearch",
            "Search for features",
            "Choose the features by forward-backward search. Otherwise autoregressive coefficients and magnitude area are used, as the paper's search chose.",
            true);

    private static final List<FeatureGroup> PAPERS_CHOICE =
            List.of(FeatureGroup.AUTOREGRESSION, FeatureGroup.MAGNITUDE_AREA);
    private static final List<FeatureGroup> FLAT =
            List.of(FeatureGroup.AUTOREGRESSION, FeatureGroup.MAGNITUDE_AREA, FeatureGroup.ENTROPY);
    private static final List<FeatureGroup> CANDIDATES = Arrays.stream(FeatureGroup.values())
            .filter(group -> group != FeatureGroup.TILT)
            .toList();

    @Override
    public String id() {
        return "position-free";
    }

    @Override
    public String title() {
        return "Sensor carried anywhere";
    }

    @Override
    public String description() {
        return "Trains one model on all the study's placements pooled, and tests it at the chosen ones"
                + " without telling it where the sensor is. It first tells rest from movement of the upper or"
                + " lower body. It ignores tilt, so merge lying, sitting and standing into one class.";
    }

    @Override
    public Class<? extends Model> modelType() {
        return PositionFreeModel.class;
    }

    @Override
    protected List<Setting> ownSettings() {
        return List.of(SEARCH, Sites.LOWER_BODY);
    }

    @Override
    protected KhanFeatures features(Task task) {
        return KhanFeatures.of(task.settings(), Collections.min(task.ratesHz().values()));
    }

    @Override
    public void check(Task task, List<Example> examples) {
        super.check(task, examples);
        for (String placement : task.settings().list(Sites.LOWER_BODY)) {
            if (!task.ratesHz().containsKey(placement)) {
                throw new BadInputException(
                        "The lower-body placement \"%s\" has no acceleration in this study. Choose among: %s."
                                .formatted(
                                        placement,
                                        String.join(", ", task.ratesHz().keySet())));
            }
        }
    }

    @Override
    public Fit train(Training training) {
        // The model is the same for every placement set.
        return training.shared().get(List.of(id(), training.settings()), 4L << 20, () -> trainPooled(training));
    }

    private Fit trainPooled(Training training) {
        Task task = training.task();
        KhanFeatures features = features(task);
        WindowSampler sampler = new WindowSampler(
                features.grid(),
                false,
                2 * Recogniser.MOST_WINDOWS / task.ratesHz().size());
        List<LabelledRows> parts = new ArrayList<>();
        List<String> sites = new ArrayList<>();
        for (String placement : task.ratesHz().keySet()) {
            parts.add(sampler.sampleOrNone(
                    training,
                    List.of(placement),
                    wearer -> features.reader(wearer, List.of(placement), training.workspace())));
            Arrays.stream(parts.getLast().labels())
                    .forEach(label -> sites.add(Sites.of(task.classes().get(label), placement, task.settings())));
        }
        LabelledRows rows = LabelledRows.concat(training.classCount(), parts);
        if (rows.size() == 0) {
            throw new NothingToLearnException();
        }
        Optional<FeatureSearch> search = task.settings().flag(SEARCH)
                ? Optional.of(FeatureSearch.run(searchRows(parts), features, CANDIDATES, training.workspace()))
                : Optional.empty();
        int[] columns = features.columns(search.isPresent() ? search.get().chosen() : PAPERS_CHOICE, 1);
        Hierarchy hierarchy =
                Hierarchy.train(rows, sites, features.columns(List.of(FeatureGroup.ENTROPY), 1), columns, training);
        int[] flat = features.columns(FLAT, 1);
        return new Fit(
                new PositionFreeModel(
                        features,
                        hierarchy,
                        Recogniser.plain(rows, flat, training),
                        Recogniser.discriminant(rows, flat, training)),
                () -> Stream.concat(
                                search.map(FeatureSearch::insight).stream(),
                                hierarchy.scatters(rows, sites, task.classNames()).stream())
                        .toList());
    }

    /** Interleaves the placements, so that the validation part holds the last subjects and not the last placement. */
    private static LabelledRows searchRows(List<LabelledRows> parts) {
        List<LabelledRows.Split> splits =
                parts.stream().map(LabelledRows::split).toList();
        return LabelledRows.concat(
                parts.getFirst().classCount(),
                Stream.concat(
                                splits.stream().map(LabelledRows.Split::fitting),
                                splits.stream().map(LabelledRows.Split::validation))
                        .toList());
    }
}
