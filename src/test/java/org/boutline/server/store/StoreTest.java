package org.boutline.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutline.server.store.Site.MB;
import static org.boutline.server.store.Site.STUDY;
import static org.boutline.server.store.Site.content;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.CRC32C;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.server.Refusal;
import org.boutline.server.database.Backup;
import org.boutline.server.database.DatabaseAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What every store must do. */
@ParameterizedClass
@EnumSource(Place.Kind.class)
class StoreTest {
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

    @Test
    void anyRangeOfAnyBlobReadsAsItWasStored() throws IOException {
        List.of(0, 1, MB).forEach(site::store);
        int size = 5 * MB + 1;
        byte[] whole = content(size);
        long id = site.store(size);

        site.assertWhole();
        site.assertNothingLoose(place);
        assertThat(place.objects()).hasSize(kind == Place.Kind.POSTGRES ? 0 : 8);
        assertThat(site.blobs.bytes(id, MB - 1, 2)).containsExactly(whole[MB - 1], whole[MB]);
        assertThat(site.blobs.bytes(id, size - 1, 1)).containsExactly(whole[size - 1]);
        assertThatThrownBy(() -> site.blobs.bytes(id, size - 1, 2)).isInstanceOf(IndexOutOfBoundsException.class);
        Random random = new Random(1);
        try (SeekableByteChannel channel = site.blobs.open(id)) {
            for (int i = 0; i < 6; i++) {
                int from = random.nextInt(size);
                ByteBuffer read = ByteBuffer.allocate(random.nextInt(2 * MB));
                int count = channel.position(from).read(read);
                assertThat(count).isEqualTo(Math.min(read.capacity(), size - from));
                assertThat(read.flip().mismatch(ByteBuffer.wrap(whole, from, count)))
                        .isEqualTo(-1);
            }
            assertThat(Arrays.mismatch(
                            Channels.newInputStream(channel.position(0)).readAllBytes(), whole))
                    .isEqualTo(-1);
        }
    }

    @Test
    void aBlobsChecksumIsThatOfItsBytesWhereverTheyWereCut() {
        byte[] whole = content(MB + 77);
        CRC32C crc = new CRC32C();
        crc.update(whole);
        List<Long> ids = site.sql.inTransaction(() -> site.blobs.storeAll(
                Site.STUDY,
                List.of(
                        List.of(whole),
                        List.of(Arrays.copyOf(whole, 13), Arrays.copyOfRange(whole, 13, whole.length)))));
        // As release 0.1.0 stored it.
        site.sql.update("update blob_part set size = null, crc32c = null where data is not null and position = 13");

        assertThat(ids).map(site.blobs::checksum).containsOnly(new Checksum(whole.length, (int) crc.getValue()));
    }

    @Test
    void positionsGoBeyondFourGigabytes() throws IOException {
        long far = 31L << 30;
        long id = site.blobs.create(STUDY);
        site.sql.inTransaction(() -> {
            new PartWriter(site.sql, site.stores).add(List.of(new Part(id, far, new byte[] {1, 2, 3})));
            return site.sql.update("update blob set size = ?", far + 3);
        });

        assertThat(site.blobs.bytes(id, far + 1, 2)).containsExactly(2, 3);
        try (SeekableByteChannel channel = site.blobs.open(id)) {
            assertThat(Channels.newInputStream(channel.position(far)).readAllBytes())
                    .containsExactly(1, 2, 3);
        }
        assertThatThrownBy(() -> site.blobs.bytes(id, 0, 1)).hasMessageContaining("no record of its bytes from 0");
    }

    @Test
    void sectionsOfSmallBlobsReadApartAndTogether() {
        byte[] large = content(MB + 5);
        List<Long> ids = site.sql.inTransaction(() -> site.blobs.storeAll(
                STUDY, List.of(List.of(new byte[] {1, 2}, new byte[0], large), List.of(new byte[] {3}))));

        assertThat(site.blobs.bytes(ids.get(0), 0, 3)).containsExactly(1, 2, large[0]);
        assertThat(site.blobs.bytes(ids.get(0), 2, large.length)).isEqualTo(large);
        assertThat(site.blobs.bytes(ids.get(1))).containsExactly(3);
    }

    @Test
    void deletingARowByAnyMeansErasesItsBytesUnlessThatIsRolledBack() throws SQLException {
        long first = site.store(MB + 1);
        site.store(20);
        site.connection.setAutoCommit(false);
        site.blobs.delete(first);
        site.connection.rollback();
        site.connection.setAutoCommit(true);
        site.sweep();
        assertThat(site.blobs.bytes(first)).isEqualTo(content(MB + 1));

        site.blobs.delete(first);
        site.sweep();
        site.assertWhole();
        site.assertNothingLoose(place);
        assertThatThrownBy(() -> site.blobs.bytes(first, 0, 1))
                .hasMessage(Refusal.notFound().getMessage());

        site.sql.update("delete from study");
        site.sweep();
        assertThat(site.sql.number("select count(*) from blob_part")).isZero();
        assertThat(place.objects()).isEmpty();
    }

    @Test
    void anOpenTransactionKeepsItsBytesAndOneThatRollsBackLosesThem() throws SQLException {
        try (Site keeps = site.seenFrom(place);
                Site fails = site.seenFrom(place)) {
            keeps.connection.setAutoCommit(false);
            fails.connection.setAutoCommit(false);
            long kept = keeps.write(100);
            fails.write(200);
            site.store(300);

            assertThat(new StoreCheck(site.sql, site.stores).strays(true)).isZero();
            assertThat(Sweeper.waiting(site.sql)).isZero();
            site.sweep();
            fails.connection.rollback();
            site.sweep();
            keeps.connection.commit();
            site.sweep();

            assertThat(site.blobs.bytes(kept)).isEqualTo(content(100));
        }
        assertThat(site.sql.number("select count(*) from blob")).isEqualTo(2);
        site.assertNothingLoose(place);
    }

    @Test
    void changedBytesAreRefusedAndNeverBackedUp() throws IOException {
        long id = site.store(1_000);
        if (kind == Place.Kind.POSTGRES) {
            site.sql.update("update blob_part set data = set_byte(data, 500, get_byte(data, 500) # 1)");
        } else {
            byte[] changed = content(1_000);
            changed[500] ^= 1;
            Files.write(place.objects().getFirst(), changed);
        }
        long sound = site.store(2_000);
        Path backup = Servers.SHARED.newPath();

        assertThatThrownBy(() -> site.blobs.bytes(id, 0, 10)).hasMessageContainingAll("is damaged", "changed");
        assertThat(site.damage()).singleElement().asString().startsWith("Stored file " + id + " is damaged");
        assertThat(site.blobs.bytes(sound)).isEqualTo(content(2_000));
        assertThatThrownBy(() -> Backup.write(site.database, place.setting(), backup))
                .hasMessageContaining("is damaged");
        assertThat(backup).doesNotExist();
    }

    @Test
    void aBackupRestoresIntoAnotherStoreAndADamagedOneLeavesNothing() throws IOException, SQLException {
        List.of(0, 77, MB + 3).forEach(site::store);
        Path backup = Servers.SHARED.newPath();
        Backup.write(site.database, place.setting(), backup);
        byte[] damaged = Files.readAllBytes(backup);
        damaged[damaged.length / 2] ^= 1;
        Path broken = Files.write(Servers.SHARED.newPath(), damaged);
        Place other = Place.of(kind.next());
        DatabaseAddress fresh = Servers.SHARED.emptyDatabase();

        assertThatThrownBy(() -> Backup.restore(broken, fresh, other.setting()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("no whole Boutline backup");
        Backup.restore(backup, fresh, other.setting());

        try (Site restored = new Site(fresh, other.setting())) {
            assertThat(restored.choice().confirm()).isEmpty();
            assertThat(restored.store(5)).isEqualTo(4);
            restored.sweep();
            restored.assertWhole();
            restored.assertNothingLoose(other);
            assertThat(restored.sql.number("select sum(size) from blob")).isEqualTo(MB + 85);
        }
    }

    @Test
    void aSnapshotReadsWholeWhateverIsErasedMeanwhile() throws SQLException {
        long id = site.store(500);
        try (Site backup = site.seenFrom(place)) {
            Sweeper.holdOff(backup.sql);
            backup.connection.setAutoCommit(false);
            backup.sql.update("set transaction isolation level repeatable read");
            backup.blobs.size(id);

            site.blobs.delete(id);
            site.sweep();

            assertThat(backup.blobs.bytes(id)).isEqualTo(content(500));
            backup.sql.list("select pg_advisory_unlock_all()", _ -> true);
        }
        site.sweep();
        site.assertNothingLoose(place);
    }

    @Test
    void aHalfMovedInstallationReadsWholeAndMovesOnOrBack() throws IOException, SQLException {
        List.of(4 * MB + 9, 0, 50).forEach(site::store);
        Place other = Place.of(kind.next());
        try (Site moving = site.seenFrom(other)) {
            moving.choice().switchOver();
            Progress cutOff = (_, _) -> {
                throw new IllegalStateException("Cut off");
            };
            assertThatThrownBy(() -> new Mover(moving.sql, moving.stores).move(cutOff))
                    .hasMessage("Cut off");
            assertThat(Mover.bytesElsewhere(moving.sql)).isEqualTo(59);

            assertThat(moving.choice().confirm()).isEmpty();
            moving.store(60);
            moving.assertWhole();
            site.assertWhole();
            assertThatThrownBy(() -> site.store(70)).hasMessageContaining("This installation keeps its files in");

            moving.moveTo(other);
            assertThat(Mover.bytesElsewhere(moving.sql)).isZero();
            assertThat(place.objects()).isEmpty();
            moving.assertNothingLoose(other);
        }

        site.moveTo(place);
        assertThat(other.objects()).isEmpty();
        site.assertWhole();
        site.assertNothingLoose(place);
    }

    @Test
    void aReaderFindsAPartThatMovedUnderIt() throws IOException, SQLException {
        site.store(300);
        List<PartRow> before = PartRow.where(site.sql, "true");

        site.moveTo(Place.of(kind.next()));

        assertThat(new PartReader(site.sql, site.stores).load(before).getFirst().bytes())
                .isEqualTo(content(300));
    }

    @Test
    void aWrongSettingIsRefusedWithItsCure() throws IOException, SQLException {
        site.store(10);
        Place wrong = Place.of(kind.next());
        try (Site other = site.seenFrom(wrong)) {
            assertThatThrownBy(other.choice()::confirm)
                    .hasMessageContainingAll(
                            "Set BOUTLINE_STORE=" + place.setting().address(),
                            "boutline store move " + wrong.setting().address());
            assertThatThrownBy(() -> other.store(20)).isInstanceOf(Refusal.class);
        }
        assertThat(wrong.files()).doesNotExist();
        assertThat(site.sql.number("select count(*) from blob")).isOne();
    }
}
