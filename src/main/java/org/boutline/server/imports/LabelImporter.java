package org.boutline.server.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.labels.ImportedLabel;
import org.boutline.core.format.labels.LabelFile;
import org.boutline.core.format.labels.LabelFit;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.TimeWords;
import org.boutline.server.Texts;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Label files of any tool. In a set that exists, the file's labels replace those at the same time. */
@ApplicationScoped
class LabelImporter implements Importer {
    private static final int MOST_NAMES = 2_000;
    private static final int MOST_TIERS = 100;
    private static final String BY_ANNOTATOR = "annotator";

    @Inject
    SubjectWriter subjects;

    @Inject
    SchemeWriter schemes;

    @Inject
    BoutWriter bouts;

    private record Destination(LabelSet set, Subject subject) {}

    /** Where the labels go that name no annotator. */
    private record Home(LabelSource source, String name) {}

    @Override
    public ImportKind kind() {
        return ImportKind.LABELS;
    }

    @Override
    public void run(Source source, Interview interview, Ledger ledger) {
        SubjectNames people = new SubjectNames(ledger.study.id, interview);
        Optional<LabelFile> file =
                new LabelTimes(source, interview, ledger.study, labels -> fit(labels, people, ledger.study)).read();
        if (file.isEmpty()) {
            return;
        }
        file.get().warnings().forEach(interview::warn);
        List<ImportedLabel> labels = new ArrayList<>(file.get().labels());
        refuseMany(
                source,
                labels,
                label -> label.layer() + "",
                MOST_TIERS,
                "tiers or layers. Check which column is read as the layer.");
        SchemeBuilder builder = new SchemeBuilder(ledger.study.id);
        LabelLayers layers = new LabelLayers(labels, builder, interview);
        labels.removeIf(layers::isLeftOut);
        refuseMany(
                source,
                labels,
                ImportedLabel::label,
                MOST_NAMES,
                "different labels. Leave out tiers of free text, and check which column is read as the label.");
        refuseMany(
                source,
                labels,
                LabelImporter::subjectOf,
                MOST_NAMES,
                "subjects. Check which column is read as the subject.");
        Home home = askHome(source, labels, interview);
        people.askAboutUnknown(labels.stream().map(LabelImporter::subjectOf).toList());
        labels.removeIf(label -> people.isLeftOut(subjectOf(label)));
        LabelNames names = new LabelNames(builder.scheme(), interview);
        names.askAboutAll(labels.stream().map(ImportedLabel::label).toList(), true);
        labels.removeIf(label -> names.meant(label.label()).isEmpty());
        layers.askAboutStrays(names);
        fit(labels, people, ledger.study).warnings().forEach(interview::warn);
        if (interview.isOpen()) {
            return;
        }
        Map<List<String>, Destination> destinations = new HashMap<>();
        Map<Destination, List<LabelledBout>> sorted = new LinkedHashMap<>();
        for (ImportedLabel label : labels) {
            Home own = label.annotator() == null ? home : new Home(LabelSource.ANNOTATOR, label.annotator());
            Destination destination = destinations.computeIfAbsent(
                    List.of(subjectOf(label), own.toString()),
                    _ -> new Destination(
                            bouts.set(own.source, own.name, ledger),
                            people.obtain(subjectOf(label), subjects, ledger)));
            sorted.computeIfAbsent(destination, _ -> new ArrayList<>())
                    .add(new LabelledBout(
                            layers.place(label, names, schemes, ledger).id, label.span(), LabelledBout.Origin.IMPORT));
        }
        ProblemList problems = new ProblemList();
        sorted.forEach((to, own) -> overlap(own, builder.scheme(), ledger.study.zone())
                .ifPresent(overlap -> problems.add(new Problem(source.name(), "subject " + to.subject.code, overlap))));
        problems.throwIfAny();
        sorted.forEach((to, own) -> bouts.paint(to.set, to.subject, own, builder.scheme(), ledger));
        if (labels.size() < file.get().labels().size()) {
            interview.note("Bouts that are left out, as answered: "
                    + (file.get().labels().size() - labels.size()) + ".");
        }
    }

    private static Home askHome(Source source, List<ImportedLabel> labels, Interview interview) {
        List<String> annotators = labels.stream()
                .map(ImportedLabel::annotator)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        if (!annotators.isEmpty()) {
            interview.note("Each of these annotators gets a set of their own: " + String.join(", ", annotators) + ".");
        }
        if (labels.stream().allMatch(label -> label.annotator() != null)) {
            return new Home(LabelSource.IMPORTED, "");
        }
        String stem = source.name().replaceFirst("(?<=.)\\.\\w+$", "");
        String name = interview.confirm(Question.typed(Question.Form.TEXT, "set", "Name of the label set")
                .helped("In a set that exists, they replace labels at the same time")
                .proposing(stem));
        String whose = interview.confirm(Question.choice(
                        Question.Topic.READING,
                        "source",
                        "They count as",
                        List.of(
                                new Option("imported", "imported labels"),
                                new Option(BY_ANNOTATOR, "one annotator's work")))
                .helped("An annotator's work counts in agreement, under the set's name")
                .proposing("imported"));
        return new Home(
                whose.equals(BY_ANNOTATOR) ? LabelSource.ANNOTATOR : LabelSource.IMPORTED,
                Texts.name(name, "label set's name"));
    }

    private static LabelFit fit(List<ImportedLabel> labels, SubjectNames people, Study study) {
        Map<Long, List<Interval>> recorded = Subject.of(study.id).stream()
                .collect(Collectors.toMap(
                        subject -> subject.id,
                        subject -> Recording.usable(subject.id).stream()
                                .map(Recording::span)
                                .toList()));
        return LabelFit.of(
                labels,
                code -> people.known(code).map(subject -> recorded.get(subject.id)),
                recorded.values().stream().flatMap(List::stream).toList(),
                study.zone());
    }

    private static Optional<String> overlap(List<LabelledBout> own, Scheme scheme, ZoneId zone) {
        List<LabelledBout> merged = own.stream()
                .collect(Collectors.groupingBy(
                        LabelledBout::label, Collectors.mapping(LabelledBout::span, Collectors.toList())))
                .entrySet()
                .stream()
                .flatMap(same -> Intervals.union(same.getValue()).stream()
                        .map(span -> new LabelledBout(same.getKey(), span, LabelledBout.Origin.IMPORT)))
                .toList();
        return BoutStore.firstCollision(merged, scheme)
                .map(
                        bout -> scheme.label(bout.label()).name + " at " + TimeWords.words(bout.startUs(), zone)
                                + " overlaps another label of the layer " + scheme.layerOf(bout.label()).name
                                + ", which allows one at a time. Mend the times, leave one out, or choose a layer that allows several.");
    }

    private static void refuseMany(
            Source source, List<ImportedLabel> labels, Function<ImportedLabel, String> name, int most, String what) {
        if (labels.stream().map(name).distinct().count() > most) {
            throw new BadInputException(Problem.inFile(source.name(), "It has more than " + most + " " + what));
        }
    }

    private static String subjectOf(ImportedLabel label) {
        return Objects.toString(label.subject(), "");
    }
}
