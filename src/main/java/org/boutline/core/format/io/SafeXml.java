package org.boutline.core.format.io;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.boutline.core.Problem;

/** Reads XML as a stream, with no document type and so no outside or expanding entities. */
public final class SafeXml {
    /** Called at the start of each element, and again at its end. */
    @FunctionalInterface
    public interface Visitor {
        void visit(XMLStreamReader xml) throws XMLStreamException;
    }

    private static final int DEEPEST = 100;

    private SafeXml() {}

    /** @return where the XML breaks off or goes wrong, if it does; all before that place was visited */
    public static Optional<Problem> read(Source source, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        // These count "&amp;" and the like, of which a long, honest file has any number.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        try (Reader text = Encoding.detect(source.head(1 << 20)).open(source)) {
            XMLStreamReader xml = factory.createXMLStreamReader(new TagLimit(text, source));
            while (xml.hasNext()) {
                xml.next();
                if (xml.isStartElement() || xml.isEndElement()) {
                    visitor.visit(xml);
                }
            }
            return Optional.empty();
        } catch (XMLStreamException e) {
            String place =
                    e.getLocation() == null ? "" : "line " + e.getLocation().getLineNumber();
            return Optional.of(
                    new Problem(source.name(), place, "The XML is damaged or cut off here. Export the file again."));
        }
    }

    /** The attribute's value, or the empty text. */
    public static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Keeps the parser from gathering one endless text or attribute in memory. */
    private static final class TagLimit extends FilterReader {
        private static final int MOST_BETWEEN_TAGS = 1 << 20;

        private final Source source;
        private int sinceTag;

        TagLimit(Reader in, Source source) {
            super(in);
            this.source = source;
        }

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            int read = super.read(chars, offset, length);
            for (int i = 0; i < read; i++) {
                sinceTag = chars[offset + i] == '<' ? 0 : sinceTag + 1;
            }
            if (sinceTag > MOST_BETWEEN_TAGS) {
                throw source.refusal("It holds a text of over a million characters. Export the file again.");
            }
            return read;
        }
    }
}
