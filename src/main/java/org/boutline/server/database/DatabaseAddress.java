package org.boutline.server.database;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;

/** How to reach a PostgreSQL database. */
public record DatabaseAddress(String jdbcUrl, String user, String password) {
    /** The server named by {@code BOUTLINE_DB_URL}, or by Quarkus's own variable. */
    public static Optional<DatabaseAddress> fromEnvironment() {
        return variable("BOUTLINE_DB_URL", "QUARKUS_DATASOURCE_JDBC_URL")
                .map(url -> new DatabaseAddress(
                        url,
                        variable("BOUTLINE_DB_USER", "QUARKUS_DATASOURCE_USERNAME")
                                .orElse(""),
                        variable("BOUTLINE_DB_PASSWORD", "QUARKUS_DATASOURCE_PASSWORD")
                                .orElse("")));
    }

    private static Optional<String> variable(String name, String alias) {
        return Optional.ofNullable(System.getenv(name))
                .or(() -> Optional.ofNullable(System.getenv(alias)))
                .filter(value -> !value.isBlank());
    }

    public Connection connect() throws SQLException {
        return DriverManager.getConnection(jdbcUrl, user.isEmpty() ? null : user, password.isEmpty() ? null : password);
    }

    public Map<String, String> quarkusSettings() {
        return Map.of(
                "quarkus.datasource.jdbc.url", jdbcUrl,
                "quarkus.datasource.username", user,
                "quarkus.datasource.password", password);
    }

    /** Leaves out the password, and the URL's parameters, which may hold one. */
    @Override
    public String toString() {
        return jdbcUrl.replaceAll("\\?.*", "");
    }
}
