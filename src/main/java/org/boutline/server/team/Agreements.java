package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.agreement.Agreement;
import org.boutline.core.agreement.AgreementQuestion;
import org.boutline.core.agreement.AgreementSums;
import org.boutline.core.agreement.AgreementTally;
import org.boutline.core.agreement.Units;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Layering;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Json;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelMemos;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.SubjectLabels;
import org.boutline.server.camera.Images;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;

/** Compares annotators' finished work. Sets that were imported with an annotator's name count too. */
@ApplicationScoped
@Transactional
public class Agreements {
    private static final double SHORTEST_EPOCH_SECONDS = 0.001;
    private static final double LONGEST_EPOCH_SECONDS = 86_400;

    @Inject
    Permissions permissions;

    @Inject
    BoutStore bouts;

    @Inject
    Images images;

    @Inject
    LabelMemos memos;

    @Inject
    Sql sql;

    /**
     * @param layer empty for the first that annotators have used
     * @param overImages compare at each released image, instead of in each epoch
     */
    public record Query(String layer, double epochSeconds, boolean overImages, boolean countUncodable) {
        public static final Query DEFAULT = new Query("", 1, false, false);
    }

    public record Headline(String layer, String basis, AgreementSums sums) {}

    public AgreementReport report(Actor actor, long studyId, Query query) {
        permissions.require(actor, studyId, Right.ANALYSE);
        if (!(query.epochSeconds() >= SHORTEST_EPOCH_SECONDS && query.epochSeconds() <= LONGEST_EPOCH_SECONDS)) {
            throw new BadInputException("Give an epoch from 0.001 to 86400 seconds.");
        }
        Scheme scheme = Scheme.of(studyId);
        List<LabelSet> raters = raters(studyId);
        List<Long> raterIds = raters.stream().map(set -> set.id).toList();
        Optional<Layer> layer = layer(scheme, raterIds, query.layer());
        AgreementQuestion question = question(scheme, raters, layer, query);
        AgreementTally tally = new AgreementTally(question);
        Map<Long, Map<Long, Instant>> lastEdits = lastEdits(raterIds);
        Map<String, Map<Long, Instant>> lastEditsByCode = new HashMap<>();
        Consent.Split subjects = Consent.split(Subject.of(studyId));
        for (Subject subject : subjects.usable()) {
            Map<Long, Instant> edited = lastEdits.getOrDefault(subject.id, Map.of());
            if (edited.size() > 1) {
                var work = SubjectLabels.load(bouts, scheme, raters, subject.id).finishedWork();
                tally.add(
                        subject.code,
                        raters.stream()
                                .map(set -> LabelledBout.named(work.getOrDefault(set, List.of()), scheme))
                                .toList(),
                        query.overImages()
                                ? Units.at(images.released(subject, List.of(Interval.ALWAYS))
                                        .timesUs())
                                : Units.epochs(Micros.ofSeconds(query.epochSeconds())));
                lastEditsByCode.put(subject.code, edited);
            }
        }
        Agreement agreement = tally.result();
        return new AgreementReport(
                layer.map(found -> found.name).orElse(""),
                basis(query, question.exclusive(), subjects),
                question.raters(),
                agreement,
                trend(agreement, raters, lastEditsByCode));
    }

    /**
     * The main figures of the default query, from memos: only subjects whose work has changed are compared again. It
     * checks no permissions.
     *
     * @param layerName if the study has no such layer, the first that annotators have used is taken
     */
    public Headline headline(long studyId, String layerName) {
        Scheme scheme = Scheme.of(studyId);
        List<LabelSet> raters = raters(studyId);
        Optional<Layer> layer = scheme.layerNamed(layerName)
                .or(() -> layer(scheme, raters.stream().map(set -> set.id).toList(), ""));
        AgreementQuestion question = question(scheme, raters, layer, Query.DEFAULT);
        Units epochs = Units.epochs(Micros.ofSeconds(Query.DEFAULT.epochSeconds()));
        LabelMemos.Topic topic = new LabelMemos.Topic(
                "agreement " + layer.map(found -> found.id).orElse(0L), "", raters::contains, labels -> {
                    List<List<Bout>> work = labels.finishedWork().values().stream()
                            .map(set -> LabelledBout.named(set, scheme))
                            .toList();
                    return new LabelMemos.Memo(Json.write(AgreementSums.of(question, work, epochs)), new byte[0]);
                });
        Consent.Split subjects = Consent.split(Subject.of(studyId));
        return new Headline(
                layer.map(found -> found.name).orElse(""),
                basis(Query.DEFAULT, question.exclusive(), subjects),
                memos.summaries(studyId, subjects.usable(), topic).stream()
                        .map(sums -> Json.read(sums, AgreementSums.class))
                        .reduce(AgreementSums.NONE, AgreementSums::plus));
    }

    private static List<LabelSet> raters(long studyId) {
        return LabelSet.of(studyId).stream()
                .filter(set -> set.source == LabelSource.ANNOTATOR)
                .toList();
    }

    private static AgreementQuestion question(
            Scheme scheme, List<LabelSet> raters, Optional<Layer> layer, Query query) {
        return new AgreementQuestion(
                raters.stream().map(set -> set.name).toList(),
                layer.map(scheme::labels).orElse(List.of()).stream()
                        .filter(label -> !label.name.equals(Layering.noneOf(layer.orElseThrow().name)))
                        .map(label -> label.name)
                        .toList(),
                layer.map(found -> found.exclusive).orElse(true),
                scheme.labels().stream()
                        .filter(label -> label.uncodable)
                        .map(label -> label.name)
                        .collect(Collectors.toSet()),
                query.countUncodable());
    }

    private Optional<Layer> layer(Scheme scheme, List<Long> raterIds, String name) {
        if (!name.isBlank()) {
            return Optional.of(scheme.layerNamed(name.strip())
                    .orElseThrow(() -> new BadInputException("The study has no layer " + name + ".")));
        }
        return scheme.layers().stream()
                .filter(layer -> sql.number(
                                "select 1 from bout where set_id = any(?) and label_id = any(?) and removed_in is null limit 1",
                                raterIds,
                                scheme.labels(layer).stream()
                                        .map(label -> label.id)
                                        .toList())
                        > 0)
                .findFirst()
                .or(() -> scheme.layers().stream().findFirst());
    }

    /** By subject, then by set. */
    private Map<Long, Map<Long, Instant>> lastEdits(List<Long> setIds) {
        Map<Long, Map<Long, Instant>> edits = new HashMap<>();
        sql.list(
                "select subject_id, set_id, max(at) from label_change where set_id = any(?) group by 1, 2",
                row -> {
                    Instant at = row.getObject(3, OffsetDateTime.class).toInstant();
                    edits.computeIfAbsent(row.getLong(1), _ -> new HashMap<>()).put(row.getLong(2), at);
                    return at;
                },
                setIds);
        return edits;
    }

    private static List<AgreementReport.TrendPoint> trend(
            Agreement agreement, List<LabelSet> raters, Map<String, Map<Long, Instant>> lastEdits) {
        List<AgreementReport.TrendPoint> points = new ArrayList<>();
        for (Agreement.OfSubject subject : agreement.subjects()) {
            for (int rater = 0; rater < raters.size(); rater++) {
                Double kappa = subject.byRater().get(rater).value();
                Instant finished =
                        lastEdits.getOrDefault(subject.subject(), Map.of()).get(raters.get(rater).id);
                if (kappa != null && finished != null) {
                    points.add(
                            new AgreementReport.TrendPoint(raters.get(rater).name, subject.subject(), finished, kappa));
                }
            }
        }
        points.sort(Comparator.comparing(AgreementReport.TrendPoint::finished));
        return points;
    }

    private static String basis(Query query, boolean exclusive, Consent.Split subjects) {
        return (query.overImages()
                        ? "Compared at each released image. "
                        : "Compared at the middle of each " + Setting.plain(query.epochSeconds()) + " s epoch. ")
                + "Time that fewer than two annotators labelled is left out, as are tasks not yet submitted. "
                + (exclusive ? "" : "Time labelled only in other layers counts as having none of this layer's labels. ")
                + (query.countUncodable() ? "Uncodable counts as a label." : "Uncodable counts as unlabelled.")
                + subjects.notice().map(notice -> " " + notice).orElse("");
    }
}
