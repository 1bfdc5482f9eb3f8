package org.boutline.core.method;

import java.util.List;
import java.util.function.Supplier;
import org.boutline.core.method.insight.Insight;

/** A trained model, and what can be shown of its training. The insights are worked out only if they are asked for. */
public record Fit(Model model, Supplier<List<Insight>> insights) {}
