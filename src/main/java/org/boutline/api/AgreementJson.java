package org.boutline.api;

import java.util.List;
import org.boutline.core.agreement.Agreement;
import org.boutline.server.team.AgreementReport;
import org.jspecify.annotations.Nullable;

/**
 * The headline figures of agreement as plain numbers; null where one is undefined.
 *
 * @param undefined why, if the alpha is undefined
 * @param details every figure, with its interval or its reason
 */
public record AgreementJson(
        @Nullable Double krippendorffAlpha,
        @Nullable Double fleissKappa,
        @Nullable Double percent,
        List<PairJson> pairs,
        @Nullable String undefined,
        String layer,
        String basis,
        Agreement details) {

    /** @param percent from 0 to 100 */
    public record PairJson(
            String a,
            String b,
            @Nullable Double cohenKappa,
            @Nullable Double percent) {}

    static AgreementJson of(AgreementReport report) {
        Agreement all = report.agreement();
        return new AgreementJson(
                all.krippendorffAlpha().value(),
                all.fleissKappa().value(),
                all.percent().value(),
                all.pairs().stream()
                        .map(pair -> new PairJson(
                                pair.a(),
                                pair.b(),
                                pair.cohenKappa().value(),
                                pair.percent().value()))
                        .toList(),
                all.krippendorffAlpha().undefined(),
                report.layer(),
                report.basis(),
                all);
    }
}
