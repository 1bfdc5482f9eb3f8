package org.boutline.server.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.boutline.server.store.Site.MB;

import java.io.BufferedReader;
import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever a process is doing when it is killed, every row keeps its bytes, and no bytes are left without a row. */
@ParameterizedClass
@EnumSource(Place.Kind.class)
class StoreKillTest {
    @Parameter
    Place.Kind kind;

    private Place place;
    private Site site;

    @BeforeEach
    void open() throws IOException, SQLException {
        place = Place.of(kind);
        site = Site.at(place);
    }

    @AfterEach
    void close() throws SQLException {
        site.close();
    }

    /** Kills it as {@code kill -9} does, once it is busy and the test has done its own part. */
    private void kill(Victim.Work work, Place setting, Runnable meanwhile) throws IOException {
        ProcessBuilder builder =
                SmallJvm.of(Victim.class.getName(), work.name()).redirectErrorStream(true);
        builder.environment().putAll(setting.environment());
        builder.environment()
                .putAll(Map.of(
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "BOUTLINE_DB_URL",
                                site.database.jdbcUrl()
                                        + "?ApplicationName=victim&options=-c%20client_connection_check_interval=20",
                        "BOUTLINE_DB_USER", site.database.user(),
                        "BOUTLINE_DB_PASSWORD", site.database.password()));
        Process victim = builder.start();
        try {
            BufferedReader out = victim.inputReader(UTF_8);
            List<String> said = new ArrayList<>();
            for (String line = out.readLine(); !Victim.BUSY.equals(line); line = out.readLine()) {
                assertThat(line).as(String.join("\n", said)).isNotNull();
                said.add(line);
            }
            meanwhile.run();
        } finally {
            victim.destroyForcibly().onExit().join();
        }
        assertThat(victim.exitValue()).as("it had not finished").isNotZero();
        await().pollInterval(Duration.ofMillis(20))
                .until(() -> site.sql.number("select count(*) from pg_stat_activity where application_name = 'victim'")
                        == 0);
    }

    /** A write that the S3 server had begun may land late, which the second sweep, an hour on, is for. */
    private static void assertCleanAfterSweeping(Site site, Place... places) {
        assertThat(site.sweep()).isEmpty();
        site.assertWhole();
        site.sql.update("update loose_object set due_at = now()");
        assertThat(site.sweep()).isEmpty();
        site.assertNothingLoose(places);
    }

    @Test
    void whileUploading() throws IOException {
        kill(Victim.Work.UPLOAD, place, site::sweep);

        assertThat(site.sql.list("select size from blob", row -> row.getInt(1))).containsExactly(MB + 1);
        assertThat(Sweeper.waitingSince(site.sql).isPresent()).isEqualTo(kind != Place.Kind.POSTGRES);
        assertCleanAfterSweeping(site, place);
    }

    @Test
    void whileReading() throws IOException {
        site.store(MB + 1);
        long erased = site.store(100);

        kill(Victim.Work.READ, place, () -> {
            site.blobs.delete(erased);
            site.sweep();
            assertThat(place.objects()).hasSize(kind == Place.Kind.POSTGRES ? 0 : 3);
        });

        assertThat(site.sql.number("select count(*) from blob")).isOne();
        assertCleanAfterSweeping(site, place);
    }

    @Test
    void whileErasing() throws IOException, SQLException {
        List<byte[]> sections = IntStream.range(0, 12)
                .mapToObj(i -> Arrays.copyOfRange(Site.content(120), 10 * i, 10 * i + 10))
                .toList();
        List<Long> ids =
                site.sql.inTransaction(() -> site.blobs.storeAll(Site.STUDY, List.of(sections, sections, sections)));

        try (Site holder = site.seenFrom(place)) {
            // So that it cannot finish before the signal comes.
            holder.connection.setAutoCommit(false);
            holder.sql.number("select id from blob where id = ? for update", ids.getLast());
            kill(Victim.Work.ERASE, place, () -> {});
        }

        assertThat(site.sql.list("select id from blob", row -> row.getLong(1))).containsExactly(ids.getLast());
        assertCleanAfterSweeping(site, place);
    }

    @Test
    void whileMoving() throws IOException, SQLException {
        site.store(8 * MB + 1);
        Place other = Place.of(kind.next());

        try (Site holder = site.seenFrom(place)) {
            holder.connection.setAutoCommit(false);
            holder.sql.number("select position from blob_part where size = 1 for update");
            kill(Victim.Work.MOVE, other, () -> {
                if (other.kind() != Place.Kind.POSTGRES) {
                    await().pollInterval(Duration.ofMillis(1))
                            .until(() -> other.objects().size() > 4);
                }
            });
        }

        try (Site moved = site.seenFrom(other)) {
            assertThat(Mover.bytesElsewhere(moved.sql)).isBetween(1L, 4L * MB + 1);
            assertThat(moved.choice().confirm()).isEmpty();
            moved.assertWhole();
            moved.moveTo(other);
            assertThat(Mover.bytesElsewhere(moved.sql)).isZero();
            assertCleanAfterSweeping(moved, place, other);
            assertThat(place.objects()).isEmpty();
        }
    }
}
