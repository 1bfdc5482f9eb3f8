package org.boutline.server.exchange;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.core.export.AllowList;
import org.boutline.core.export.Columns;
import org.boutline.core.export.CsvWriter;
import org.boutline.core.export.ExportNotes;
import org.boutline.core.signal.SignalKind;
import org.boutline.server.Json;
import org.jspecify.annotations.Nullable;

/** A study folder that is being written. A de-identified one takes only what the {@link AllowList} names. */
final class FolderZip {
    private final ZipOutputStream zip;
    private final boolean deidentified;

    /** A table that is open for its rows. */
    record Table(CsvWriter csv, Columns columns) implements AutoCloseable {
        void row(@Nullable Object... cells) {
            row(Arrays.asList(cells));
        }

        void row(List<? extends @Nullable Object> cells) {
            csv.row(columns.cells(new ArrayList<@Nullable Object>(cells)));
        }

        @Override
        public void close() {
            csv.close();
        }
    }

    FolderZip(OutputStream out, boolean deidentified) {
        this.deidentified = deidentified;
        zip = new ZipOutputStream(new BufferedOutputStream(out, 1 << 16));
        zip.setLevel(Deflater.BEST_SPEED);
    }

    boolean isDeidentified() {
        return deidentified;
    }

    boolean takes(SignalKind kind) {
        return !deidentified || AllowList.allows(kind.id());
    }

    Table table(String name, List<String> header) throws IOException {
        return open(name, name, header);
    }

    Table samples(String name, SignalKind kind, List<String> header) throws IOException {
        return open(name, kind.id(), header);
    }

    /** @param content an object, or a list of objects */
    void document(String name, Object content) throws IOException {
        JsonNode tree = Json.MAPPER.valueToTree(content);
        if (deidentified) {
            for (JsonNode object : tree.isArray() ? tree : List.of(tree)) {
                ((ObjectNode) object).properties().removeIf(field -> !AllowList.keeps(name, field.getKey()));
            }
        }
        zip.putNextEntry(new ZipEntry(name));
        zip.write(Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsBytes(tree));
    }

    /** For files that go in as they are, which no list can vouch for. */
    ZipOutputStream unfiltered() {
        if (deidentified) {
            throw new IllegalStateException("A de-identified export may not contain files as they were uploaded");
        }
        return zip;
    }

    /** Not called after a failure: a zip without its directory cannot be mistaken for a whole export. */
    void finish(List<String> notes) throws IOException {
        if (!notes.isEmpty()) {
            zip.putNextEntry(new ZipEntry(ExportNotes.FILE));
            zip.write(ExportNotes.text(notes));
        }
        zip.finish();
        zip.flush();
    }

    private Table open(String name, String listedAs, List<String> header) throws IOException {
        Columns columns = deidentified ? AllowList.columns(listedAs, header) : Columns.all(header);
        zip.putNextEntry(new ZipEntry(name));
        CsvWriter csv = new CsvWriter(zip);
        csv.row(columns.headings(header));
        return new Table(csv, columns);
    }
}
