package org.boutline.core.format.labels;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.time.Micros;

/** Writes labels as an ELAN 3.0 file, which states its start so that it can be read back without asking. */
public final class ElanWriter {
    private record Tier(String id, List<Bout> bouts) {}

    private static final String SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";
    private static final String TYPE = "labels";
    private static final Pattern NOT_IN_XML = Pattern.compile("[\\x00-\\x1F\\uFFFE\\uFFFF]");

    /** ELAN's times are unsigned 32-bit milliseconds. */
    private static final long MOST_MS = 0xFFFF_FFFFL;

    private ElanWriter() {}

    /**
     * A tier cannot hold overlaps, so a layer that has them continues in tiers named "layer 2" and so on.
     *
     * @param start the instant at which the media begins; no bout may start before it
     * @param out is left open
     */
    public static void write(Map<String, List<Bout>> boutsByLayer, String subject, Instant start, OutputStream out) {
        long startUs = Micros.of(start);
        List<Tier> tiers = new ArrayList<>();
        boutsByLayer.forEach((layer, bouts) -> tiers.addAll(tiers(layer, bouts, boutsByLayer.keySet())));
        List<Long> slotsMs = tiers.stream()
                .flatMap(tier -> tier.bouts().stream())
                .flatMap(bout -> Stream.of(bout.startUs(), bout.endUs()))
                .map(timeUs -> Math.round((timeUs - startUs) / 1e3))
                .toList();
        if (slotsMs.stream().anyMatch(ms -> ms < 0 || ms > MOST_MS)) {
            throw new BadInputException(
                    "An ELAN file holds only 49 days, and these labels span more. Export them as CSV.");
        }
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
            writeHeader(xml, start);
            writeSlots(xml, slotsMs);
            int annotations = 0;
            for (Tier tier : tiers) {
                open(xml, "TIER", "TIER_ID", tier.id(), "LINGUISTIC_TYPE_REF", TYPE, "PARTICIPANT", subject);
                for (Bout bout : tier.bouts()) {
                    writeAnnotation(xml, annotations++, bout.activity());
                }
                xml.writeEndElement();
            }
            open(xml, "LINGUISTIC_TYPE", "LINGUISTIC_TYPE_ID", TYPE, "TIME_ALIGNABLE", "true");
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }

    private static List<Tier> tiers(String layer, List<Bout> bouts, Set<String> layers) {
        List<Tier> tiers = new ArrayList<>();
        Iterator<String> names = Stream.concat(
                        Stream.of(layer),
                        Stream.iterate(2, n -> n + 1)
                                .map(n -> layer + " " + n)
                                .filter(name -> !layers.contains(name))
                                .limit(bouts.size()))
                .iterator();
        for (Bout bout : bouts.stream().sorted(Bouts.BY_TIME).toList()) {
            Optional<Tier> free = tiers.stream()
                    .filter(tier -> tier.bouts().getLast().endUs() <= bout.startUs())
                    .findFirst();
            if (free.isEmpty()) {
                tiers.add(new Tier(names.next(), new ArrayList<>()));
            }
            free.orElseGet(tiers::getLast).bouts().add(bout);
        }
        return tiers;
    }

    private static void writeHeader(XMLStreamWriter xml, Instant start) throws XMLStreamException {
        xml.writeStartDocument("UTF-8", "1.0");
        open(
                xml,
                "ANNOTATION_DOCUMENT",
                "AUTHOR",
                "Boutline",
                "DATE",
                start.toString(),
                "FORMAT",
                "3.0",
                "VERSION",
                "3.0");
        xml.writeNamespace("xsi", SCHEMA_INSTANCE);
        xml.writeAttribute(
                "xsi", SCHEMA_INSTANCE, "noNamespaceSchemaLocation", "http://www.mpi.nl/tools/elan/EAFv3.0.xsd");
        open(xml, "HEADER", "TIME_UNITS", "milliseconds");
        open(xml, "PROPERTY", "NAME", ElanFormat.START_PROPERTY);
        xml.writeCharacters(start.toString());
        xml.writeEndElement();
        xml.writeEndElement();
    }

    /** ELAN expects the slots in time order. */
    private static void writeSlots(XMLStreamWriter xml, List<Long> slotsMs) throws XMLStreamException {
        open(xml, "TIME_ORDER");
        for (int slot : IntStream.range(0, slotsMs.size())
                .boxed()
                .sorted(Comparator.comparing(slotsMs::get))
                .toList()) {
            open(
                    xml,
                    "TIME_SLOT",
                    "TIME_SLOT_ID",
                    "ts" + (slot + 1),
                    "TIME_VALUE",
                    slotsMs.get(slot).toString());
            xml.writeEndElement();
        }
        xml.writeEndElement();
    }

    private static void writeAnnotation(XMLStreamWriter xml, int index, String value) throws XMLStreamException {
        open(xml, "ANNOTATION");
        open(
                xml,
                "ALIGNABLE_ANNOTATION",
                "ANNOTATION_ID",
                "a" + (index + 1),
                "TIME_SLOT_REF1",
                "ts" + (2 * index + 1),
                "TIME_SLOT_REF2",
                "ts" + (2 * index + 2));
        open(xml, "ANNOTATION_VALUE");
        xml.writeCharacters(NOT_IN_XML.matcher(value).replaceAll(" "));
        xml.writeEndElement();
        xml.writeEndElement();
        xml.writeEndElement();
    }

    private static void open(XMLStreamWriter xml, String element, String... namesAndValues) throws XMLStreamException {
        xml.writeCharacters("\n");
        xml.writeStartElement(element);
        for (int i = 0; i < namesAndValues.length; i += 2) {
            xml.writeAttribute(
                    namesAndValues[i], NOT_IN_XML.matcher(namesAndValues[i + 1]).replaceAll(" "));
        }
    }
}
