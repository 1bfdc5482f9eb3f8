package org.boutline.server.team;

import java.time.Instant;
import java.util.List;
import org.boutline.core.agreement.Agreement;

/**
 * How well a study's annotators agree in one layer.
 *
 * @param basis what was compared, and how unlabelled and uncodable time was treated
 * @param trend for each annotator, their kappa with the others, subject by subject in the order in which they finished
 */
public record AgreementReport(
        String layer, String basis, List<String> annotators, Agreement agreement, List<TrendPoint> trend) {
    public record TrendPoint(String annotator, String subject, Instant finished, double cohenKappa) {}
}
