package org.boutline.core.format.table;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.Source;
import org.duckdb.DuckDBDriver;
import org.jspecify.annotations.Nullable;

/** The rows of a Parquet file as text, below a row of its column names. DuckDB streams them, so memory is bounded. */
final class ParquetRows implements RowStream {
    private static final Map<String, String> OPTIONS = Map.of(
            "autoinstall_known_extensions", "false",
            "autoload_known_extensions", "false",
            "jdbc_stream_results", "true",
            "memory_limit", "512MB",
            "temp_directory", "",
            "threads", "1");

    private final Source source;
    private final Connection connection;
    private final ResultSet rows;
    private final int width;
    private long number;

    ParquetRows(Source source) throws IOException {
        this.source = source;
        Properties options = new Properties();
        OPTIONS.forEach(options::setProperty);
        // DuckDB takes a path for a pattern, in which a character in brackets is only itself.
        String path = source.file()
                .toAbsolutePath()
                .toString()
                .replaceAll("[*?\\[]", "[$0]")
                .replace("'", "''");
        try {
            connection = new DuckDBDriver().connect("jdbc:duckdb:", options);
        } catch (SQLException e) {
            throw new IOException("The Parquet reader could not be started", e);
        }
        try {
            // Closing the connection closes the statement and its rows.
            Statement sql = connection.createStatement();
            sql.execute("SET TimeZone = 'UTC'");
            rows = sql.executeQuery(
                    "SELECT COLUMNS(*)::VARCHAR FROM read_parquet('" + path + "', hive_partitioning = false)");
            width = rows.getMetaData().getColumnCount();
        } catch (SQLException e) {
            close();
            throw unreadable(source, e);
        }
    }

    @Override
    public @Nullable Row next() {
        try {
            if (number > 0 && !rows.next()) {
                return null;
            }
            List<String> cells = new ArrayList<>(width);
            for (int column = 1; column <= width; column++) {
                String cell = number == 0 ? rows.getMetaData().getColumnLabel(column) : rows.getString(column);
                cells.add(cell != null ? cell : "");
            }
            // A row of nulls is a missing sample, which keeps its place in time, and not a blank line.
            if (cells.stream().allMatch(String::isEmpty)) {
                cells.set(0, "null");
            }
            return Row.of(++number, cells);
        } catch (SQLException e) {
            throw unreadable(source, e);
        }
    }

    @Override
    public void close() throws IOException {
        try {
            connection.close();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private static BadInputException unreadable(Source source, SQLException cause) {
        return source.refusal(
                String.valueOf(cause.getMessage()).contains("Out of Memory")
                        ? "This Parquet file has row groups that are too large to read. Write it with smaller ones, or as CSV."
                        : "This Parquet file is cut off, damaged or encrypted. Copy it again, or write it as CSV.");
    }
}
