package org.boutline.core.method.positionfree;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Example;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Form;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.khan.FeatureGroup;
import org.boutline.core.method.khan.Hierarchy;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.KhanMethod;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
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
    private static final List<FeatureGroup> FOR_SITE =
            List.of(FeatureGroup.ENTROPY, FeatureGroup.MAGNITUDE_AREA, FeatureGroup.SPREAD, FeatureGroup.CORRELATION);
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
    protected String improvements() {
        return "rest, upper body and lower body are told apart by magnitude area, spread and correlations besides spectral entropy, and that activities' probabilities are summed over these three";
    }

    @Override
    public String departures(Settings settings) {
        return super.departures(settings)
                + (Form.of(settings) == Form.FIRST
                        ? " As in Boutline 0.1.0, its networks were grown against the last placement and not against other subjects."
                        : "");
    }

    @Override
    public Optional<PaperTask> paperTask() {
        return Optional.of(new PaperTask(POCKET_CLASSES, "loso", Yardstick.MEAN_RECALL));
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
        Form form = Form.of(task.settings());
        List<Placed> whole = task.ratesHz().keySet().stream()
                .map(placement -> new Placed(
                        placement,
                        sampler.sampleOrNone(
                                training,
                                List.of(placement),
                                wearer -> features.reader(wearer, List.of(placement), training.workspace()))))
                .toList();
        List<Placed> parts = form == Form.FIRST ? whole : lastSubjectsLast(whole);
        List<String> sites = parts.stream()
                .flatMap(part -> Arrays.stream(part.rows.labels())
                        .mapToObj(label -> Sites.of(task.classes().get(label), part.placement, task.settings())))
                .toList();
        LabelledRows rows = joined(parts);
        if (rows.size() == 0) {
            throw new NothingToLearnException();
        }
        Optional<FeatureSearch> search = task.settings().flag(SEARCH)
                ? Optional.of(
                        FeatureSearch.run(joined(lastSubjectsLast(whole)), features, CANDIDATES, training.workspace()))
                : Optional.empty();
        int[] columns = features.columns(search.isPresent() ? search.get().chosen() : PAPERS_CHOICE, 1);
        Hierarchy hierarchy = Hierarchy.train(
                rows,
                sites,
                features.columns(form == Form.IMPROVED ? FOR_SITE : List.of(FeatureGroup.ENTROPY), 1),
                columns,
                training);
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

    private record Placed(String placement, LabelledRows rows) {}

    /** Validation takes the last rows, which should be of the last subjects and not of the last placement. */
    private static List<Placed> lastSubjectsLast(List<Placed> parts) {
        return Stream.concat(
                        parts.stream()
                                .map(part -> new Placed(
                                        part.placement, part.rows.split().fitting())),
                        parts.stream()
                                .map(part -> new Placed(
                                        part.placement, part.rows.split().validation())))
                .toList();
    }

    private static LabelledRows joined(List<Placed> parts) {
        return LabelledRows.concat(
                parts.getFirst().rows.classCount(),
                parts.stream().map(Placed::rows).toList());
    }
}
