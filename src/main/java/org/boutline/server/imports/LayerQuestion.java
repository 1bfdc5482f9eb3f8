package org.boutline.server.imports;

import java.util.stream.Stream;
import org.boutline.core.interview.Interview;
import org.boutline.core.interview.Question;
import org.boutline.core.interview.Question.Option;
import org.boutline.core.study.Activity;
import org.boutline.server.study.Scheme;

/** Asks which layer a file's new labels go into. */
final class LayerQuestion {
    private LayerQuestion() {}

    /**
     * The name of a layer, which may be new.
     *
     * @param tier the file's own name for the labels' layer; empty if it has none
     * @param others further options, whose value is returned if they are chosen
     */
    static String ask(String tier, String proposal, Scheme scheme, Interview interview, Option... others) {
        Stream<Option> layers = Stream.concat(
                        scheme.layers().stream().map(layer -> layer.name),
                        Stream.of(proposal, tier.isEmpty() ? Activity.DEFAULT_LAYER : tier)
                                .filter(name -> scheme.layerNamed(name).isEmpty()))
                .distinct()
                .map(name -> new Option(name, scheme.layerNamed(name).isPresent() ? name : name + " (a new layer)"));
        return interview.confirm(Question.choice(
                        Question.Topic.READING,
                        "layer of " + tier,
                        tier.isEmpty() ? "New labels go into the layer" : "Labels of “" + tier + "” go into the layer",
                        Stream.concat(layers, Stream.of(others)).toList())
                .proposing(proposal)
                .remembered());
    }
}
