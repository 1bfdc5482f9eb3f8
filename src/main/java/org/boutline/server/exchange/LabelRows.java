package org.boutline.server.exchange;

import java.util.List;
import java.util.Locale;
import org.boutline.core.folder.LabelHome;
import org.boutline.core.study.LabelSource;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.study.Scheme;

/** Bouts as rows of labels.csv. */
final class LabelRows {
    static final List<String> HEADER = List.of(
            "subject", "start", "end", "activity", "layer", "annotator", "set_source", "set_name", "origin", "comment");

    private LabelRows() {}

    static List<String> of(String subject, LabelledBout bout, Scheme scheme, LabelHome home, Disguise disguise) {
        boolean annotator = home.source() == LabelSource.ANNOTATOR;
        return List.of(
                subject,
                disguise.time(bout.startUs()),
                disguise.time(bout.endUs()),
                scheme.label(bout.label()).name,
                scheme.layerOf(bout.label()).name,
                annotator ? home.name() : "",
                home.source().id(),
                annotator ? "" : home.name(),
                bout.origin().name().toLowerCase(Locale.ROOT),
                bout.comment());
    }
}
