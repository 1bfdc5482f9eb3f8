package org.boutline.server;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.util.ByteStreamWriter;

/** Plain SQL, for rows too many or too large to be entities. It joins the current transaction, if there is one. */
@ApplicationScoped
public class Sql {
    @Inject
    DataSource dataSource;

    private @Nullable Connection own;

    @FunctionalInterface
    public interface Work<T> {
        T on(Connection connection) throws SQLException;
    }

    @FunctionalInterface
    public interface Reader<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    private interface Execution<T> {
        T of(PreparedStatement statement) throws SQLException;
    }

    /** A statement failed; the cause says why. */
    public static final class Failure extends RuntimeException {
        public Failure(SQLException cause) {
            super(cause);
        }
    }

    /** On one connection, which stays the caller's to close, for work outside the server's transactions. */
    public static Sql on(Connection connection) {
        Sql sql = new Sql();
        sql.own = connection;
        return sql;
    }

    public <T> T using(Work<T> work) {
        try (Connection pooled = own == null ? dataSource.getConnection() : null) {
            return work.on(own != null ? own : Objects.requireNonNull(pooled));
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    /** Only for one that is {@link #on} a connection. */
    public <T> T inTransaction(Supplier<T> work) {
        Connection connection = Objects.requireNonNull(own);
        try {
            connection.setAutoCommit(false);
            try {
                T result = work.get();
                connection.commit();
                return result;
            } finally {
                if (!connection.isClosed()) {
                    connection.rollback();
                    connection.setAutoCommit(true);
                }
            }
        } catch (SQLException e) {
            throw new Failure(e);
        }
    }

    /** A collection among the arguments must hold ids, and is passed as an array, for {@code = any(?)}. */
    public <T> List<T> list(String sql, Reader<T> reader, @Nullable Object... arguments) {
        return prepared(sql, statement -> {
            bind(statement, arguments);
            try (ResultSet rows = statement.executeQuery()) {
                List<T> values = new ArrayList<>();
                while (rows.next()) {
                    values.add(reader.read(rows));
                }
                return values;
            }
        });
    }

    public <T> Optional<T> first(String sql, Reader<T> reader, @Nullable Object... arguments) {
        return list(sql, reader, arguments).stream().findFirst();
    }

    /** The first column of the first row; 0 for null or no row. */
    public long number(String sql, @Nullable Object... arguments) {
        return first(sql, row -> row.getLong(1), arguments).orElse(0L);
    }

    public int update(String sql, @Nullable Object... arguments) {
        return prepared(sql, statement -> {
            bind(statement, arguments);
            return statement.executeUpdate();
        });
    }

    public void batch(String sql, List<@Nullable Object[]> rows) {
        var _ = prepared(sql, statement -> {
            for (@Nullable Object[] row : rows) {
                bind(statement, row);
                statement.addBatch();
            }
            return statement.executeBatch();
        });
    }

    /** Ids for rows that must be named before they are inserted. */
    public List<Long> newIds(String table, int count) {
        return list(
                "select nextval(pg_get_serial_sequence(?, 'id')) from generate_series(1, ?)",
                row -> row.getLong(1),
                table,
                count);
    }

    /** Waits until no other transaction holds the lock of this name, then holds it to the end of this one. */
    public void lock(String name) {
        list("select pg_advisory_xact_lock(hashtextextended(?, 0))", _ -> true, name);
    }

    private <T> T prepared(String sql, Execution<T> execution) {
        return using(connection -> {
            try (PreparedStatement statement = connection.prepareStatement(sql)) {
                return execution.of(statement);
            }
        });
    }

    private static void bind(PreparedStatement statement, @Nullable Object[] arguments) throws SQLException {
        for (int i = 0; i < arguments.length; i++) {
            switch (arguments[i]) {
                case Collection<?> ids ->
                    statement.setArray(i + 1, statement.getConnection().createArrayOf("bigint", ids.toArray()));
                // The driver would copy an array.
                case byte[] bytes -> statement.setObject(i + 1, ByteStreamWriter.of(ByteBuffer.wrap(bytes)));
                case Enum<?> constant -> statement.setString(i + 1, constant.name());
                case null, default -> statement.setObject(i + 1, arguments[i]);
            }
        }
    }
}
