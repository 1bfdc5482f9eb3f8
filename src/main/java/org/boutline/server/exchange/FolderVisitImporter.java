package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.folder.VisitRow;
import org.boutline.core.format.io.FilePlace;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Actor;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Visits;
import org.boutline.server.study.Study;

/** Stores a study folder's protocols and visits. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class FolderVisitImporter {
    @Inject
    Protocols protocols;

    @Inject
    Visits visits;

    void add(Actor actor, Study study, List<ProtocolPlan> plans, List<VisitRow> rows, Map<String, Long> subjects) {
        Map<String, Long> protocolIds = new HashMap<>();
        for (ProtocolPlan plan : plans) {
            long id = new FilePlace(FolderDocuments.PROTOCOLS, 0).within(() -> protocols.add(actor, study.id, plan));
            protocolIds.put(plan.name(), id);
        }
        for (VisitRow row : rows) {
            new FilePlace("visits.csv", row.row())
                    .within(() -> visits.schedule(actor, booking(row, subjects, protocolIds)));
        }
    }

    private static Visits.Booking booking(VisitRow row, Map<String, Long> subjects, Map<String, Long> protocolIds) {
        Extras extras = Extras.of(row.extra());
        boolean past = row.visit().span().endUs() < Micros.of(Instant.now());
        return new Visits.Booking(
                Objects.requireNonNull(subjects.get(row.subject())),
                protocolIds.get(extras.text("protocol")),
                row.visit().kind(),
                row.visit().span(),
                extras.text("note"),
                extras.yesOrNo("done").orElse(past));
    }
}
