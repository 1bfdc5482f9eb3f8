package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayOutputStream;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.export.CsvWriter;
import org.boutline.core.folder.LabelHome;
import org.boutline.core.format.labels.ElanWriter;
import org.boutline.core.time.Micros;
import org.boutline.server.Download;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.recording.Recording;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** One label set, for other tools. */
@ApplicationScoped
@Transactional
public class LabelExports {
    @Inject
    Permissions permissions;

    @Inject
    BoutStore bouts;

    @Inject
    Audit audit;

    public Download csv(Actor actor, long setId) {
        LabelSet set = exported(actor, setId);
        Scheme scheme = Scheme.of(set.studyId);
        ZoneId zone = Study.get(set.studyId).zone();
        Consent.Split subjects = Consent.split(Subject.of(set.studyId));
        return ConsentGuard.onData(subjects, new Download(set.name + ".csv", Download.CSV, out -> {
            try (CsvWriter csv = new CsvWriter(out)) {
                csv.row(LabelRows.HEADER);
                for (Subject subject : subjects.usable()) {
                    bouts.current(setId, subject.id)
                            .forEach(bout -> csv.row(LabelRows.of(
                                    subject.code,
                                    bout,
                                    scheme,
                                    new LabelHome(set.source, set.name),
                                    Disguise.none(zone))));
                }
            }
        }));
    }

    /** ELAN counts from the start of its media, which is taken to be that of the recording with the first label. */
    public Download elan(Actor actor, long setId, long subjectId) {
        LabelSet set = exported(actor, setId);
        Scheme scheme = Scheme.of(set.studyId);
        List<LabelledBout> own = bouts.current(setId, subjectId);
        if (own.isEmpty()) {
            throw new BadInputException(set.name + " has no labels for that subject.");
        }
        Subject subject = Subject.get(subjectId);
        Consent.requireForData(subject);
        Map<String, List<Bout>> byLayer = new LinkedHashMap<>();
        own.forEach(bout -> byLayer.computeIfAbsent(scheme.layerOf(bout.label()).name, _ -> new ArrayList<>())
                .addAll(LabelledBout.named(List.of(bout), scheme)));
        long startUs = Recording.usable(subjectId).stream()
                .filter(recording -> recording.span().contains(own.getFirst().startUs()))
                .mapToLong(recording -> recording.startUs)
                .reduce(own.getFirst().startUs(), Math::min);
        String code = subject.code;
        // Written at once, so that labels which ELAN cannot hold are refused before a download begins.
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ElanWriter.write(byLayer, code, Micros.toInstant(startUs), file);
        return ConsentGuard.onData(
                List.of(subjectId), new Download(code + " " + set.name + ".eaf", "application/xml", file::writeTo));
    }

    private LabelSet exported(Actor actor, long setId) {
        LabelSet set = LabelSet.get(setId);
        permissions.require(actor, set.studyId, Right.ANALYSE);
        audit.record(actor, set.studyId, Audit.Action.EXPORT, "The label set " + set.name);
        return set;
    }
}
