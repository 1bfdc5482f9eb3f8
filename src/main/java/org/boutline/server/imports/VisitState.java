package org.boutline.server.imports;

import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.time.Interval;
import org.boutline.core.time.TimeWords;
import org.boutline.server.protocol.Protocol;
import org.boutline.server.protocol.Visit;
import org.jspecify.annotations.Nullable;

/** All that an import can change about a visit. Steps store it as JSON. */
record VisitState(@Nullable Long protocolId, String kind, Interval span, String note, boolean done) {
    static VisitState of(Visit visit) {
        return new VisitState(visit.protocolId, visit.kind, visit.span(), visit.note, visit.done);
    }

    VisitState during(Interval other) {
        return new VisitState(protocolId, kind, other, note, done);
    }

    /** A protocol that has been deleted meanwhile is left off. */
    void applyTo(Visit visit) {
        visit.protocolId =
                protocol().filter(found -> found.studyId == visit.studyId).isPresent() ? protocolId : null;
        visit.kind = kind;
        visit.startUs = span.startUs();
        visit.endUs = span.endUs();
        visit.note = note;
        visit.done = done;
    }

    Map<String, String> values(ZoneId zone) {
        Map<String, String> values = new LinkedHashMap<>();
        values.put("kind", kind);
        values.put("time", TimeWords.words(span, zone));
        values.put("protocol", protocol().map(found -> found.name).orElse(""));
        values.put("note", note);
        values.put("done", done ? "yes" : "");
        return values;
    }

    private Optional<Protocol> protocol() {
        return protocolId == null ? Optional.empty() : Protocol.findByIdOptional(protocolId);
    }
}
