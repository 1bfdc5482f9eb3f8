package org.boutline.core.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.jspecify.annotations.Nullable;

/** A file being recognised, whose start is read once for all formats. */
public final class Probe implements Closeable {
    private static final int HEAD_BYTES = 1 << 14;

    private final Source source;
    private final byte[] head;
    private final String text;
    private final @Nullable Archive parent;
    private final @Nullable Archive archive;
    private final List<Probe> children = new ArrayList<>();
    private @Nullable List<Row> rows;
    private @Nullable TableLayout layout;

    /** @param parent the zip that the file is in, if any */
    public Probe(Source source, @Nullable Archive parent) throws IOException {
        this.source = source;
        this.parent = parent;
        this.head = source.head(HEAD_BYTES);
        this.text = Encoding.detect(head).decode(head);
        this.archive = source.isZip() ? Archive.tryOpen(source).orElse(null) : null;
    }

    public Source source() {
        return source;
    }

    /** Whether the file has these bytes, given as Latin-1 text, at this offset. */
    public boolean hasAt(int offset, String magic) {
        int end = offset + magic.length();
        return end <= head.length && Arrays.equals(head, offset, end, magic.getBytes(ISO_8859_1), 0, magic.length());
    }

    public String text() {
        return text;
    }

    /** The file as a zip, if it is an intact one. */
    public Optional<Archive> archive() {
        return Optional.ofNullable(archive);
    }

    public Optional<Archive> parent() {
        return Optional.ofNullable(parent);
    }

    /** An entry of this zip, which is closed with it. */
    public Probe child(String name) throws IOException {
        children.add(new Probe(archive().flatMap(zip -> zip.entry(name)).orElseThrow(), archive));
        return children.getLast();
    }

    /** Whether unpacking this file, or an entry of it, ended early. */
    boolean cutOff() {
        return source.cutOff() || children.stream().anyMatch(Probe::cutOff);
    }

    public boolean isWorkbook() {
        return archive != null && archive.names().contains("xl/workbook.xml");
    }

    /** The first rows, or none if the file is no table. */
    public List<Row> rows() {
        if (rows == null) {
            rows = List.of();
            String start = text.stripLeading();
            boolean markup = start.startsWith("<") || start.startsWith("{") || start.startsWith("%PDF");
            if (isWorkbook() || hasAt(0, "PAR1") || (Table.isText(text) && !markup && !hasAt(0, "PK\3\4"))) {
                try (Table table = TableLayout.open(source)) {
                    rows = table.head();
                }
            }
        }
        return rows;
    }

    /** Where its header and data are, if nothing is known of its format. */
    public TableLayout layout() {
        if (layout == null) {
            layout = TableLayout.of(rows());
        }
        return layout;
    }

    /** The first of the first rows that passes the test. */
    public Optional<Row> findRow(Predicate<Row> test) {
        return rows().stream().filter(test).findFirst();
    }

    @Override
    public void close() throws IOException {
        for (Probe child : children) {
            child.close();
        }
        if (archive != null) {
            archive.close();
        }
        source.close();
    }
}
