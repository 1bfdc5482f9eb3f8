package org.boutline.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.boutline.SimulatedFolder;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;
import org.boutline.server.Json;
import org.boutline.server.Sql;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.Schema;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;

/** Clocks that release 0.1.0 stored unchecked are mended by the migration. */
class ImpossibleClocksTest {
    private static final long DEVICE_US = SimulatedFolder.START_US;
    private static final DeviceClock TYPO = DeviceClock.of(120 * 3_600, DEVICE_US);

    private Sql sql;

    private void camera(long id, String zone, DeviceClock... settings) {
        DeviceClock clock = settings[settings.length - 1];
        sql.update(
                "insert into subject (id, study_id, code, sex, handedness, fields) values (?, 1, ?, '', '', '{}')",
                id,
                "S" + id);
        sql.update(
                """
                insert into recording (id, study_id, subject_id, file_name, state, kind, problem, excluded, released,
                  hints, device_zone, clock, axis_fix, start_us, end_us, created_at)
                values (?, 1, ?, 'camera', 'READY', 'IMAGES', '', false, true, '{}', ?, ?, '{}', ?, ?, now())""",
                id,
                id,
                zone,
                Json.write(clock),
                clock.toStudyUs(DEVICE_US),
                clock.toStudyUs(DEVICE_US + Micros.HOUR));
        for (DeviceClock set : settings) {
            sql.update(
                    "insert into audit_event (study_id, at, username, action, detail) values (1, now(), 'a', 'RECORDING', ?)",
                    "Recording " + id + ": Set " + set);
        }
    }

    private void labelUnderTheTypo(long subject) {
        sql.update("""
                insert into account (id, username, full_name, admin, disabled) values (1, 'a', '', false, false);
                insert into layer (id, study_id, name, exclusive) values (1, 1, 'activity', true);
                insert into label (id, study_id, layer_id, name, colour, hotkey, definition, group_name, uncodable, retired)
                values (1, 1, 1, 'eating', '', '', '', '', false, false);
                insert into label_set (id, study_id, source, name) values (1, 1, 'ANNOTATOR', 'a');
                insert into label_change (id, set_id, subject_id, edit_id, account_id, at, summary)
                values (1, 1, %1$d, gen_random_uuid(), 1, now() + interval '1 minute', '');
                insert into bout (set_id, subject_id, label_id, start_us, end_us, origin, comment, added_in)
                values (1, %1$d, 1, %2$d, %2$d + 9, 'PERSON', '', 1)""".formatted(subject, TYPO.toStudyUs(DEVICE_US)));
    }

    @Test
    void eachIsResetAndLoggedButStaysUnderLabelsMadeSince() throws SQLException {
        DatabaseAddress database = Servers.SHARED.emptyDatabase();
        Flyway.configure()
                .dataSource(database.jdbcUrl(), database.user(), database.password())
                .target("10")
                .load()
                .migrate();
        try (Connection connection = database.connect()) {
            sql = Sql.on(connection);
            sql.update("insert into study (id, name, time_zone, credit, simulated, ready, settings, created_at)"
                    + " values (1, 'S', 'UTC', '', true, true, '{}', now())");
            camera(1, "Europe/Berlin", TYPO);
            camera(2, "Europe/Berlin", DeviceClock.of(2 * 3_600, DEVICE_US), TYPO);
            camera(3, "-03:30", new DeviceClock(-1, 5, 0, DEVICE_US));
            camera(4, "-03:30", DeviceClock.of(Integer.MIN_VALUE, DEVICE_US));
            camera(5, "UTC", new DeviceClock(0, Long.MAX_VALUE, 0, DEVICE_US));
            camera(6, "Europe/Berlin", TYPO);
            labelUnderTheTypo(6);

            Schema.migrate(database);

            List<DeviceClock> clocks = sql.list(
                    "select clock from recording order by id", row -> Json.read(row.getString(1), DeviceClock.class));
            assertThat(clocks)
                    .containsExactly(
                            DeviceClock.of(3_600, DEVICE_US),
                            DeviceClock.of(7_200, DEVICE_US),
                            new DeviceClock(-1, 5, 0, DEVICE_US),
                            DeviceClock.of(-12_600, DEVICE_US),
                            DeviceClock.of(0, DEVICE_US),
                            new DeviceClock(3_600, -119 * Micros.HOUR, 0, DEVICE_US));
            assertThat(sql.list(
                            "select start_us, end_us from recording order by id",
                            row -> List.of(row.getLong(1), row.getLong(2))))
                    .isEqualTo(clocks.stream()
                            .map(clock -> List.of(clock.toStudyUs(DEVICE_US), clock.toStudyUs(DEVICE_US + Micros.HOUR)))
                            .toList());
            assertThat(sql.list(
                            "select detail from audit_event where username = 'Boutline' order by id",
                            row -> row.getString(1)))
                    .hasSize(5)
                    .startsWith(
                            "Recording 1: Reset an impossible clock from 120 hours ahead of UTC and 0 s offset to 1 hours and 0 s. Check its clock.");
        }
    }
}
