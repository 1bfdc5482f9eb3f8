package org.boutline.core.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.bout.Bout;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;

/**
 * One subject's signals, which are read on demand, and ground truth.
 *
 * @param signals by placement, at most one of each kind; a placement may be missing
 * @param bouts in time order and of all layers, so they may overlap
 */
public record SubjectData(String code, Map<String, List<Signal>> signals, List<Bout> bouts, List<VisitSpan> visits) {
    public Optional<Signal> signal(String placement, SignalKind kind) {
        return signals.getOrDefault(placement, List.of()).stream()
                .filter(signal -> signal.kind() == kind)
                .findFirst();
    }
}
