package org.boutline.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.boutline.server.database.Backup;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.Schema;
import org.junit.jupiter.api.Test;

/** What release 0.1.0 stored is migrated by a process that loses its connection, again and again. */
class InterruptedMigrationTest {
    private static final Path BACKUP = Path.of("e2e-tests", "databases", "0.1.0.zip");
    private static final StoreSetting POSTGRES = StoreSetting.of(Map.of());
    private static final String KILLED = "terminating connection";

    /** Once the named object has been made. */
    private static void dieAt(Site site, String object) {
        site.sql.update("""
                create or replace function sabotage.die() returns event_trigger language plpgsql as $$ begin
                  perform pg_terminate_backend(pg_backend_pid()) from pg_event_trigger_ddl_commands()
                  where object_identity = 'public.%s';
                end $$""".formatted(object));
    }

    private static List<String> contents(Site site) {
        return List.of(
                        "recording",
                        "stored_file",
                        "reading",
                        "read_signal",
                        "signal_chunk",
                        "blob_part",
                        "image",
                        "run")
                .stream()
                .map(table -> site.sql
                        .first(
                                "select count(*) || ' ' || md5(string_agg(t::text, '' order by t::text)) from " + table
                                        + " t",
                                row -> table + " " + row.getString(1))
                        .orElseThrow())
                .toList();
    }

    @Test
    void itCanBeRunAgain() throws IOException, SQLException {
        DatabaseAddress database = Servers.SHARED.emptyDatabase();
        try (Site site = new Site(database, POSTGRES);
                Site undisturbed = new Site(Servers.SHARED.emptyDatabase(), POSTGRES)) {
            Backup.restore(BACKUP, undisturbed.database, POSTGRES);
            site.sql.update("create schema sabotage");
            dieAt(site, "image_without_blob");
            site.sql.update("create event trigger die on ddl_command_end execute function sabotage.die()");
            assertThatThrownBy(() -> Backup.restore(BACKUP, database, POSTGRES)).hasStackTraceContaining(KILLED);

            // The files and readings have been filled, and the recordings' old columns dropped.
            dieAt(site, "stored_file_study");
            assertThatThrownBy(() -> Schema.migrate(database)).hasStackTraceContaining(KILLED);
            assertThat(site.sql.number("select count(info) from recording")).isPositive();

            // The script has run to its end, and the record of that is being committed.
            site.sql.update("""
                    drop event trigger die;
                    create function sabotage.die_late() returns trigger language plpgsql as $$ begin
                      perform pg_terminate_backend(pg_backend_pid()); return null;
                    end $$;
                    create constraint trigger die after insert on flyway_schema_history initially deferred
                      for each row execute function sabotage.die_late()""");
            assertThatThrownBy(() -> Schema.migrate(database)).hasStackTraceContaining(KILLED);

            site.sql.update("drop schema sabotage cascade");
            Schema.migrate(database);

            assertThat(contents(site))
                    .noneMatch(table -> table.endsWith("null"))
                    .isEqualTo(contents(undisturbed));
        }
    }
}
