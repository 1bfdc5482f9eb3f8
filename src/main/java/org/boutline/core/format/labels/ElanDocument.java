package org.boutline.core.format.labels;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.boutline.core.format.io.SafeXml;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.TimeReader;
import org.jspecify.annotations.Nullable;

/** The parts of an .eaf file that place annotations in time. */
final class ElanDocument implements SafeXml.Visitor {
    record Tier(String id, String participant, String annotator) {}

    /** It has either two time slots or a parent, whose time it shares with any siblings in its tier. */
    record Annotation(String id, Tier tier, String firstSlot, String secondSlot, String parent, String value) {}

    private static final int MOST_ELEMENTS = 3_000_000;
    private static final int DEEPEST_REFERENCE = 20;

    private final Source source;
    private final Map<String, Double> slotsMs = new HashMap<>();
    private final Map<String, Annotation> annotations = new LinkedHashMap<>();
    private final Map<List<String>, Integer> siblingCounts = new HashMap<>();
    private final Map<String, Integer> placeAmongSiblings = new HashMap<>();
    private final List<Double> originsMs = new ArrayList<>();
    private Tier tier = new Tier("", "", "");
    private @Nullable Annotation open;
    private @Nullable Instant start;
    private int elements;

    ElanDocument(Source source) {
        this.source = source;
    }

    @Override
    public void visit(XMLStreamReader xml) throws XMLStreamException {
        if (!xml.isStartElement()) {
            return;
        }
        if (++elements > MOST_ELEMENTS) {
            throw source.refusal("It has too many annotations. Export fewer tiers at a time.");
        }
        UnaryOperator<String> get = name -> SafeXml.attribute(xml, name);
        switch (xml.getLocalName()) {
            case "TIME_SLOT" -> slotsMs.put(get.apply("TIME_SLOT_ID"), Numbers.parse(get.apply("TIME_VALUE")));
            case "MEDIA_DESCRIPTOR" -> {
                double origin = Numbers.parse(get.apply("TIME_ORIGIN"));
                originsMs.add(Double.isNaN(origin) ? 0 : origin);
            }
            case "TIER" -> tier = new Tier(get.apply("TIER_ID"), get.apply("PARTICIPANT"), get.apply("ANNOTATOR"));
            case "ALIGNABLE_ANNOTATION", "REF_ANNOTATION" ->
                open = new Annotation(
                        get.apply("ANNOTATION_ID"),
                        tier,
                        get.apply("TIME_SLOT_REF1"),
                        get.apply("TIME_SLOT_REF2"),
                        get.apply("ANNOTATION_REF"),
                        "");
            case "ANNOTATION_VALUE" -> close(Cells.tidy(xml.getElementText()));
            case "PROPERTY" -> {
                if (get.apply("NAME").equals(ElanFormat.START_PROPERTY)) {
                    start = parseStart(xml.getElementText().strip());
                }
            }
            default -> {}
        }
    }

    /** How far into each linked media file the annotations' zero lies. The first is the main one. */
    List<Double> originsMs() {
        return originsMs;
    }

    Optional<Instant> start() {
        return Optional.ofNullable(start);
    }

    Collection<Annotation> annotations() {
        return annotations.values();
    }

    /** The start and the end, unless one is not aligned. Subdivisions share their parent's time evenly, as ELAN draws them. */
    Optional<double[]> spanMs(Annotation annotation) {
        return spanMs(annotation, 0).filter(span -> !Double.isNaN(span[0] + span[1]));
    }

    private Optional<double[]> spanMs(Annotation annotation, int depth) {
        if (annotation.parent().isEmpty()) {
            return Optional.of(new double[] {
                slotsMs.getOrDefault(annotation.firstSlot(), Double.NaN),
                slotsMs.getOrDefault(annotation.secondSlot(), Double.NaN)
            });
        }
        return Optional.ofNullable(annotations.get(annotation.parent()))
                .filter(_ -> depth < DEEPEST_REFERENCE)
                .flatMap(parent -> spanMs(parent, depth + 1))
                .map(whole -> {
                    double share = (whole[1] - whole[0]) / siblingCounts.getOrDefault(family(annotation), 1);
                    int place = placeAmongSiblings.getOrDefault(annotation.id(), 0);
                    return new double[] {whole[0] + place * share, whole[0] + (place + 1) * share};
                });
    }

    private void close(String value) {
        if (open != null) {
            annotations.put(
                    open.id(),
                    new Annotation(open.id(), tier, open.firstSlot(), open.secondSlot(), open.parent(), value));
            if (!open.parent().isEmpty()) {
                placeAmongSiblings.put(open.id(), siblingCounts.merge(family(open), 1, Integer::sum) - 1);
            }
            open = null;
        }
    }

    private Instant parseStart(String text) {
        try {
            return new TimeReader(DateOrder.UNKNOWN)
                    .read(text)
                    .in(ZoneOffset.UTC)
                    .toInstant();
        } catch (DateTimeException e) {
            throw source.refusal("Its property " + ElanFormat.START_PROPERTY + " " + e.getMessage());
        }
    }

    private static List<String> family(Annotation annotation) {
        return List.of(annotation.tier().id(), annotation.parent());
    }
}
