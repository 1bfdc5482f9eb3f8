package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.folder.LabelHome;
import org.boutline.core.folder.LabelRow;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.study.Activity;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.Study;

/** Stores a study folder's labels, each in the set that its row names. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class FolderLabelImporter {
    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    private record Owner(LabelHome home, String subject) {}

    void add(Actor actor, Study study, List<LabelRow> rows, Map<String, Long> subjects) {
        Scheme scheme = Scheme.of(study.id);
        SchemeBuilder builder = new SchemeBuilder(study.id);
        Map<String, Long> labelIds = new HashMap<>();
        Map<Owner, List<LabelledBout>> byOwner = new LinkedHashMap<>();
        for (LabelRow row : rows) {
            long labelId = labelIds.computeIfAbsent(row.activity(), _ -> builder.label(activity(row), "").id);
            byOwner.computeIfAbsent(new Owner(row.home(), row.subject()), _ -> new ArrayList<>())
                    .add(bout(row, labelId));
        }
        Map<LabelHome, Long> setIds = new HashMap<>();
        byOwner.forEach((owner, own) -> {
            long setId = setIds.computeIfAbsent(owner.home(), home -> set(study, home).id);
            long subjectId = Objects.requireNonNull(subjects.get(owner.subject()));
            bouts.paint(actor, setId, subjectId, "Imported with the study", own, scheme);
        });
    }

    private LabelSet set(Study study, LabelHome home) {
        return switch (home.source()) {
            case CONSENSUS -> sets.consensus(study.id);
            case PROTOCOL -> sets.protocol(study.id);
            case ANNOTATOR, IMPORTED, DRAFT -> sets.named(study.id, home.source(), home.name());
        };
    }

    private static Activity activity(LabelRow row) {
        return new Activity(row.activity(), Objects.requireNonNull(row.layer()), null, null);
    }

    private static LabelledBout bout(LabelRow row, long labelId) {
        Extras extras = Extras.of(row.extra());
        LabelledBout.Origin origin = Arrays.stream(LabelledBout.Origin.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(extras.text("origin")))
                .findFirst()
                .orElse(LabelledBout.Origin.IMPORT);
        String comment =
                new FilePlace("labels.csv", row.row()).within(() -> Texts.prose(extras.text("comment"), "comment"));
        return new LabelledBout(labelId, row.span().startUs(), row.span().endUs(), origin, comment);
    }
}
