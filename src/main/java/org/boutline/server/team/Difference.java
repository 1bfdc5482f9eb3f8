package org.boutline.server.team;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.time.Interval;
import org.boutline.server.study.Layer;

/** Time in which label sets differ in one layer. */
public record Difference(long layer, long startUs, long endUs) {
    static Stream<Difference> of(Layer layer, List<Interval> spans) {
        return spans.stream().map(span -> new Difference(layer.id, span.startUs(), span.endUs()));
    }
}
