package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bouts;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.labels.ImportedLabel;
import org.boutline.core.format.labels.LabelFile;
import org.boutline.core.format.labels.LabelFiles;
import org.boutline.core.format.labels.LabelFit;
import org.boutline.core.format.labels.LabelHints;
import org.boutline.core.format.labels.LabelQuestion;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.study.Activity;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.blob.Uploads;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Label files of other tools. */
@ApplicationScoped
@Transactional
public class LabelImports {
    @Inject
    Permissions permissions;

    @Inject
    Uploads uploads;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    /** @param unknownSubjects as the file names them; the empty name stands for labels that name none */
    public record Preview(
            String format,
            int bouts,
            String suggestedName,
            List<String> tiers,
            List<String> unknownSubjects,
            List<String> unknownLabels,
            List<String> annotators,
            List<String> warnings) {}

    /**
     * @param subjects the code for each unknown subject; empty to leave its labels out
     * @param labels the name in the scheme for each unknown label, which is added if it is new; empty to leave it out
     */
    public record Choices(
            Reading reading,
            String setName,
            boolean byAnnotator,
            Map<String, String> subjects,
            Map<String, String> labels) {}

    /**
     * What to take from a file.
     *
     *
     * @param tiers empty for all
     */
    public record Reading(LabelHints hints, Set<String> tiers) {
        public static final Reading WHOLE = new Reading(LabelHints.NONE, Set.of());

        private LabelFile of(Path file, String name, ZoneId zone) {
            LabelFile all = LabelFiles.read(file, name, hints, zone);
            return new LabelFile(
                    all.format(),
                    all.labels().stream()
                            .filter(label -> tiers.isEmpty() || tiers.contains(tierOf(label)))
                            .toList(),
                    all.warnings());
        }
    }

    private record Destination(long setId, long subjectId) {}

    /** How many of the file's bouts meet a recording when its dates are read in this order. */
    public record DateChoice(DateOrder order, LocalDate firstDay, LocalDate lastDay, int meeting, int bouts) {}

    public Set<LabelQuestion> questions(Actor actor, long uploadId) {
        return uploads.read(actor, uploadId, LabelFiles::questions);
    }

    /** The orders in which the file can be read, the one that meets the most recordings first. */
    public List<DateChoice> dateChoices(Actor actor, long studyId, long uploadId, LabelHints hints) {
        permissions.require(actor, studyId, Right.MANAGE);
        ZoneId zone = Study.get(studyId).zone();
        return uploads.read(actor, uploadId, (path, name) -> {
            ProblemList problems = new ProblemList();
            List<DateChoice> choices = Stream.of(DateOrder.DAY_FIRST, DateOrder.MONTH_FIRST)
                    .flatMap(order -> problems
                            .attempt(() -> LabelFiles.read(path, name, hints.withDateOrder(order), zone)
                                    .labels())
                            .map(labels -> dateChoice(studyId, order, labels, zone))
                            .stream())
                    .sorted(Comparator.comparingInt(choice -> -choice.meeting()))
                    .toList();
            if (choices.isEmpty()) {
                problems.throwIfAny();
            }
            return choices;
        });
    }

    public Preview preview(Actor actor, long studyId, long uploadId, Reading reading) {
        permissions.require(actor, studyId, Right.MANAGE);
        Scheme scheme = Scheme.of(studyId);
        return uploads.read(actor, uploadId, (path, name) -> {
            LabelFile file = reading.of(path, name, Study.get(studyId).zone());
            List<ImportedLabel> labels = file.labels();
            return new Preview(
                    file.format(),
                    labels.size(),
                    name.replaceFirst("\\.\\w+$", ""),
                    labels.stream().map(LabelImports::tierOf).distinct().toList(),
                    labels.stream()
                            .map(LabelImports::subjectOf)
                            .distinct()
                            .filter(code -> Subject.coded(studyId, code).isEmpty())
                            .toList(),
                    labels.stream()
                            .map(ImportedLabel::label)
                            .distinct()
                            .filter(label -> scheme.labelNamed(label).isEmpty())
                            .toList(),
                    labels.stream()
                            .map(ImportedLabel::annotator)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList(),
                    Stream.concat(file.warnings().stream(), fit(studyId, labels).warnings().stream())
                            .toList());
        });
    }

    /** Into a set that exists, the file's labels replace those at the same time. Returns how many were stored. */
    public int apply(Actor actor, long studyId, long uploadId, Choices choices) {
        permissions.require(actor, studyId, Right.MANAGE);
        ZoneId zone = Study.get(studyId).zone();
        List<ImportedLabel> labels =
                uploads.read(actor, uploadId, (path, name) -> choices.reading().of(path, name, zone)).labels().stream()
                        .filter(label -> !"".equals(choices.subjects().get(subjectOf(label)))
                                && !"".equals(choices.labels().get(label.label())))
                        .toList();
        Map<String, Long> labelIds = new HashMap<>();
        Map<List<String>, Destination> destinations = new HashMap<>();
        Map<Destination, List<LabelledBout>> sorted = new LinkedHashMap<>();
        for (ImportedLabel label : labels) {
            long id = labelIds.computeIfAbsent(
                    label.label(),
                    name -> labelFor(studyId, choices.labels().getOrDefault(name, name), label, labels).id);
            Destination destination = destinations.computeIfAbsent(
                    List.of(subjectOf(label), Objects.toString(label.annotator(), "")),
                    _ -> destination(studyId, label, choices));
            sorted.computeIfAbsent(destination, _ -> new ArrayList<>())
                    .add(new LabelledBout(id, label.span(), LabelledBout.Origin.IMPORT));
        }
        Scheme scheme = Scheme.of(studyId);
        sorted.forEach((destination, own) -> {
            refuseOverlap(own, scheme, zone);
            bouts.paint(actor, destination.setId(), destination.subjectId(), "Imported from a file", own, scheme);
        });
        uploads.discard(actor, uploadId);
        audit.record(
                actor,
                studyId,
                Audit.Action.LABELS,
                "Imported " + labels.size() + " bouts as " + Texts.line(choices.setName(), "set's name"));
        return labels.size();
    }

    private static DateChoice dateChoice(long studyId, DateOrder order, List<ImportedLabel> labels, ZoneId zone) {
        List<LocalDate> days = labels.stream()
                .map(label -> LocalDate.ofInstant(Micros.toInstant(label.span().startUs()), zone))
                .sorted()
                .toList();
        return new DateChoice(
                order, days.getFirst(), days.getLast(), fit(studyId, labels).meeting(), labels.size());
    }

    private static LabelFit fit(long studyId, List<ImportedLabel> labels) {
        return LabelFit.of(
                labels,
                code -> Subject.coded(studyId, code).map(LabelImports::recorded),
                Subject.of(studyId).stream()
                        .flatMap(subject -> recorded(subject).stream())
                        .toList(),
                Study.get(studyId).zone());
    }

    private static List<Interval> recorded(Subject subject) {
        return Recording.usable(subject.id).stream().map(Recording::span).toList();
    }

    private Destination destination(long studyId, ImportedLabel label, Choices choices) {
        String code = choices.subjects().getOrDefault(subjectOf(label), subjectOf(label));
        Subject subject = Subject.coded(studyId, code)
                .orElseThrow(() ->
                        new BadInputException("The study has no subject " + code + ". Choose one from the list."));
        LabelSource source =
                label.annotator() != null || choices.byAnnotator() ? LabelSource.ANNOTATOR : LabelSource.IMPORTED;
        return new Destination(
                sets.named(studyId, source, Objects.requireNonNullElse(label.annotator(), choices.setName())).id,
                subject.id);
    }

    /** A new label goes into the layer that the file names; a new layer allows overlaps if the file has them there. */
    private static Label labelFor(long studyId, String name, ImportedLabel example, List<ImportedLabel> all) {
        SchemeBuilder builder = new SchemeBuilder(studyId);
        String layer = example.layer();
        String group = example.group().filter(_ -> name.equals(example.label())).orElse(null);
        if (layer == null || Scheme.of(studyId).labelNamed(name).isPresent()) {
            return builder.labelNamed(name, group);
        }
        boolean overlaps = all.stream()
                .filter(label -> layer.equals(label.layer()))
                .collect(Collectors.groupingBy(
                        label -> subjectOf(label) + "\n" + label.annotator(),
                        Collectors.mapping(ImportedLabel::span, Collectors.toList())))
                .values()
                .stream()
                .anyMatch(spans -> Intervals.totalUs(spans)
                        < spans.stream().mapToLong(Interval::lengthUs).sum());
        return builder.label(new Activity(name, builder.layer(layer, !overlaps).name, null, group), "");
    }

    private static void refuseOverlap(List<LabelledBout> own, Scheme scheme, ZoneId zone) {
        List<LabelledBout> merged = Bouts.merge(LabelledBout.named(own, scheme)).stream()
                .map(bout -> new LabelledBout(
                        scheme.labelNamed(bout.activity()).orElseThrow().id, bout.span(), LabelledBout.Origin.IMPORT))
                .toList();
        BoutStore.firstCollision(merged, scheme).ifPresent(bout -> {
            throw new BadInputException(scheme.label(bout.label()).name + " at "
                    + Micros.toInstant(bout.startUs()).atZone(zone).toLocalDateTime()
                    + " overlaps another label of the layer " + scheme.layerOf(bout.label()).name
                    + ", which allows one at a time."
                    + " Leave one out, or first add it to a layer that allows several.");
        });
    }

    private static String tierOf(ImportedLabel label) {
        return Objects.toString(label.layer(), "(none)");
    }

    private static String subjectOf(ImportedLabel label) {
        return Objects.toString(label.subject(), "");
    }
}
