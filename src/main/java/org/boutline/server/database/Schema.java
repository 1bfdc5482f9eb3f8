package org.boutline.server.database;

import java.util.Arrays;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationInfo;
import org.flywaydb.core.api.MigrationState;
import org.flywaydb.core.api.configuration.FluentConfiguration;

/** Brings a database's tables up to this release, by the scripts in {@code migrations/}. */
public final class Schema {
    private Schema() {}

    /** Refuses a database that a later release has migrated. */
    public static void migrate(DatabaseAddress database) {
        Flyway flyway = flyway(database).load();
        if (Arrays.stream(flyway.info().all()).anyMatch(step -> step.getState() == MigrationState.FUTURE_SUCCESS)) {
            throw new BadInputException("The database was made by a newer Boutline than this one, and was left as it"
                    + " is. Use that release, or a later one.");
        }
        flyway.migrate();
    }

    static void migrateTo(DatabaseAddress database, String version) {
        Flyway flyway = flyway(database).target(version + "?").load();
        if (Arrays.stream(flyway.info().all())
                .noneMatch(step -> step.getVersion().getVersion().equals(version))) {
            throw new BadInputException(
                    "The backup was made by a newer Boutline than this one. Restore it with that release.");
        }
        flyway.migrate();
    }

    static String version(DatabaseAddress database) {
        MigrationInfo current = flyway(database).load().info().current();
        if (current == null) {
            throw new BadInputException("The database at " + database + " holds no Boutline data.");
        }
        return current.getVersion().getVersion();
    }

    private static FluentConfiguration flyway(DatabaseAddress database) {
        return Flyway.configure()
                .dataSource(
                        database.jdbcUrl(),
                        database.user().isEmpty() ? null : database.user(),
                        database.password().isEmpty() ? null : database.password())
                // Under its default lock, Flyway commits a script and its record of that on two connections. A process
                // that died between the two would leave a database that can never be migrated.
                .configuration(Map.of("flyway.postgresql.transactional.lock", "false"))
                .locations("classpath:db/migration");
    }
}
