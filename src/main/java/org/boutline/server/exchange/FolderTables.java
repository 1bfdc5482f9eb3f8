package org.boutline.server.exchange;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.folder.LabelHome;
import org.boutline.core.format.table.Cells;
import org.boutline.core.study.LabelSource;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.protocol.Protocol;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Visit;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** Writes all of a study folder but its recordings. Each part is read in a short transaction of its own. */
@ApplicationScoped
class FolderTables {
    @Inject
    BoutStore bouts;

    @Inject
    Protocols protocols;

    void write(FolderZip zip, Study study, SequencedMap<Subject, Disguise> subjects) throws IOException {
        Map<String, Object> description = new LinkedHashMap<>();
        description.put("name", study.name);
        description.put("timeZone", zip.isDeidentified() ? "UTC" : study.timeZone);
        description.put("credit", study.credit);
        description.put("simulated", study.simulated);
        description.put("settings", study.settings());
        zip.document("study.json", description);
        Map<Long, ProtocolPlan> plans =
                read(() -> Protocol.<Protocol>list("studyId = ?1 order by id", study.id).stream()
                        .collect(Collectors.toMap(
                                protocol -> protocol.id,
                                protocol -> protocols.plan(protocol.id),
                                (a, _) -> a,
                                LinkedHashMap::new)));
        zip.document(FolderDocuments.PROTOCOLS, plans.values());
        Scheme scheme = read(() -> Scheme.of(study.id));
        writeSubjects(zip, subjects.sequencedKeySet());
        writeScheme(zip, scheme);
        writeLabels(zip, subjects, scheme, read(() -> LabelSet.of(study.id)));
        List<String> ownKinds = new ArrayList<>();
        try (FolderZip.Table csv =
                zip.table("visits.csv", List.of("subject", "kind", "start", "end", "protocol", "done", "note"))) {
            subjects.forEach((subject, disguise) -> read(() -> Visit.ofSubject(subject.id))
                    .forEach(visit -> csv.row(
                            subject.code,
                            zip.isDeidentified() ? neutralKind(visit.kind, ownKinds) : visit.kind,
                            disguise.time(visit.startUs),
                            disguise.time(visit.endUs),
                            Optional.ofNullable(plans.get(visit.protocolId))
                                    .map(ProtocolPlan::name)
                                    .orElse(""),
                            yesOrNo(visit.done),
                            visit.note)));
        }
    }

    static <T> T read(Callable<T> query) {
        return QuarkusTransaction.requiringNew().call(query);
    }

    private static void writeSubjects(FolderZip zip, Collection<Subject> subjects) throws IOException {
        List<String> custom = subjects.stream()
                .flatMap(subject -> subject.details().fields().keySet().stream())
                .distinct()
                .toList();
        List<String> usual =
                List.of("subject", "age", "sex", "height_cm", "weight_kg", "handedness", "consent", "camera_consent");
        // A custom field may be named like a usual column, as when consent was given as a date.
        List<String> header = Stream.concat(
                        usual.stream(),
                        custom.stream()
                                .map(name -> usual.stream().map(Cells::key).anyMatch(Cells.key(name)::equals)
                                        ? name + " (custom)"
                                        : name))
                .toList();
        try (FolderZip.Table csv = zip.table("subjects.csv", header)) {
            for (Subject subject : subjects) {
                List<@Nullable Object> row = new ArrayList<>(Arrays.asList(
                        subject.code,
                        subject.age,
                        subject.sex,
                        subject.heightCm,
                        subject.weightKg,
                        subject.handedness,
                        yesOrNo(subject.consent),
                        yesOrNo(subject.cameraConsent)));
                custom.forEach(name -> row.add(subject.details().fields().get(name)));
                csv.row(row);
            }
        }
    }

    private static void writeScheme(FolderZip zip, Scheme scheme) throws IOException {
        try (FolderZip.Table csv = zip.table("activities.csv", SchemeExports.HEADER)) {
            for (Label label : scheme.labels()) {
                csv.row(SchemeExports.row(label, scheme));
            }
        }
    }

    /** Tasks are not exported, so work that does not count towards the ground truth goes out as a draft. */
    private void writeLabels(FolderZip zip, Map<Subject, Disguise> subjects, Scheme scheme, List<LabelSet> sets)
            throws IOException {
        try (FolderZip.Table csv = zip.table("labels.csv", LabelRows.HEADER)) {
            subjects.forEach((subject, disguise) -> {
                SubjectLabels labels = read(() -> SubjectLabels.load(bouts, scheme, sets, subject.id));
                for (LabelSet set : sets) {
                    String name = nameOf(set, sets, zip.isDeidentified());
                    List<LabelledBout> counted = labels.counted(set);
                    counted.forEach(bout -> csv.row(
                            LabelRows.of(subject.code, bout, scheme, new LabelHome(set.source, name), disguise)));
                    labels.uncounted(set)
                            .forEach(bout -> csv.row(LabelRows.of(
                                    subject.code,
                                    bout,
                                    scheme,
                                    new LabelHome(LabelSource.DRAFT, name + ", not accepted"),
                                    disguise)));
                }
            });
        }
    }

    /** A kind of the study's own is free text, which may hold a date or a name. */
    private static String neutralKind(String kind, List<String> ownKinds) {
        if (Visit.KINDS.contains(kind)) {
            return kind;
        }
        if (!ownKinds.contains(kind)) {
            ownKinds.add(kind);
        }
        return "other " + (ownKinds.indexOf(kind) + 1);
    }

    /** On import, sets are told apart by name. */
    private static String nameOf(LabelSet set, List<LabelSet> all, boolean deidentified) {
        int number = all.indexOf(set) + 1;
        if (deidentified) {
            return set.source.id() + " " + number;
        }
        boolean shared = all.stream()
                .anyMatch(other ->
                        other.id < set.id && other.source == set.source && other.name.equalsIgnoreCase(set.name));
        return shared ? set.name + " " + number : set.name;
    }

    private static String yesOrNo(@Nullable Boolean value) {
        return value == null ? "" : value ? "yes" : "no";
    }
}
