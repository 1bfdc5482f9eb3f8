package org.boutline.core.format.labels;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.SafeXml;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Row;

/** ELAN's .eaf files, whose times are milliseconds from the start of the media. Each tier is a layer. */
final class ElanFormat implements LabelFormat {
    /** The header property in which {@link ElanWriter} states the instant that times count from. */
    static final String START_PROPERTY = "boutline:start";

    @Override
    public String id() {
        return "elan";
    }

    @Override
    public boolean recognises(String text, List<Row> head) {
        return text.contains("<ANNOTATION_DOCUMENT");
    }

    @Override
    public void read(Source source, LabelOutput out) throws IOException {
        ElanDocument document = new ElanDocument(source);
        Optional<Problem> damage = SafeXml.read(source, document);
        if (damage.isPresent()) {
            throw new BadInputException(damage.get());
        }
        document.start().ifPresent(out::setStart);
        // A stated start is that of the annotations themselves, whatever media are linked.
        double originMs = document.start().isPresent() || document.originsMs().isEmpty()
                ? 0
                : document.originsMs().getFirst();
        if (document.start().isEmpty() && document.originsMs().stream().anyMatch(origin -> origin != 0)) {
            out.warn("Its times begin " + originMs / 1000
                    + " s into its first media file. The start is taken as that of this file.");
        }
        int untimed = 0;
        for (ElanDocument.Annotation annotation : document.annotations()) {
            double[] spanMs = document.spanMs(annotation).orElse(null);
            if (spanMs == null) {
                untimed++;
                continue;
            }
            ElanDocument.Tier tier = annotation.tier();
            out.add(
                    "annotation " + annotation.id(),
                    out.relativeUs((originMs + spanMs[0]) / 1000),
                    out.relativeUs((originMs + spanMs[1]) / 1000),
                    annotation.value(),
                    tier.id(),
                    tier.participant(),
                    tier.annotator());
        }
        if (untimed > 0) {
            out.warn(untimed + " annotations are not aligned to times, and were left out.");
        }
    }
}
