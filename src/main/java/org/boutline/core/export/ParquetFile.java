package org.boutline.core.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.time.Micros;
import org.duckdb.DuckDBAppender;
import org.duckdb.DuckDBConnection;
import org.duckdb.DuckDBDriver;
import org.jspecify.annotations.Nullable;

/** Writes a table as Parquet, through a DuckDB database in a temporary folder so that memory stays bounded. */
final class ParquetFile {
    /** Parquet is built into the driver, so nothing need be fetched. One thread keeps the rows in order cheaply. */
    private static final Map<String, String> OPTIONS = Map.of(
            "autoinstall_known_extensions", "false",
            "autoload_known_extensions", "false",
            "memory_limit", "256MB",
            "threads", "1");

    private ParquetFile() {}

    static void write(List<Field> fields, ExportTable table, OutputStream out) throws IOException {
        try (TempFolder scratch = TempFolder.create()) {
            Path folder = scratch.path();
            Path file = folder.resolve("table.parquet");
            convert(fields, table, folder.resolve("table.duckdb"), file);
            Files.copy(file, out);
        } catch (SQLException e) {
            throw new IOException("The Parquet file could not be written: " + e.getMessage(), e);
        }
    }

    private static void convert(List<Field> fields, ExportTable table, Path database, Path file) throws SQLException {
        Properties options = new Properties();
        OPTIONS.forEach(options::setProperty);
        // DriverManager would not see the driver from every class loader of a server.
        try (Connection connection = new DuckDBDriver().connect("jdbc:duckdb:" + database, options);
                Statement sql = connection.createStatement()) {
            sql.execute(fields.stream()
                    .map(field -> '"' + field.name() + "\" " + field.type().sql)
                    .collect(Collectors.joining(", ", "CREATE TABLE exported (", ")")));
            try (DuckDBAppender appender = connection
                    .unwrap(DuckDBConnection.class)
                    .createAppender(DuckDBConnection.DEFAULT_SCHEMA, "exported")) {
                table.writeRows(cells -> append(appender, cells));
            }
            sql.execute("COPY exported TO '%s' (FORMAT parquet, COMPRESSION zstd)"
                    .formatted(file.toString().replace("'", "''")));
        }
    }

    private static void append(DuckDBAppender appender, List<@Nullable Object> cells) {
        try {
            appender.beginRow();
            for (Object cell : cells) {
                switch (cell) {
                    case null -> appender.appendNull();
                    case Long value -> appender.append(value);
                    case Float value -> appender.append(value);
                    case Double value -> appender.append(value);
                    case Boolean value -> appender.append(value);
                    case LocalDate value -> appender.append(value);
                    case LocalDateTime value -> appender.appendEpochMicros(Micros.ofWallClock(value));
                    default -> appender.append(cell.toString());
                }
            }
            appender.endRow();
        } catch (SQLException e) {
            throw new UncheckedIOException(new IOException("A row could not be stored: " + e.getMessage(), e));
        }
    }
}
