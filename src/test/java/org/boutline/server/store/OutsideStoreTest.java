package org.boutline.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.boutline.server.store.Site.content;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.boutline.server.Folders;
import org.boutline.server.Refusal;
import org.boutline.server.database.Backup;
import org.boutline.server.database.DatabaseAddress;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** What can befall only a store that is apart from the database. */
@ParameterizedClass
@EnumSource(
        names = {"FOLDER", "S3"},
        value = Place.Kind.class)
class OutsideStoreTest {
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
    void anErasureWaitsForAStoreThatIsDown() throws IOException {
        long erased = site.store(100);
        long kept = site.store(200);
        place.goDown();

        site.blobs.delete(erased);

        assertThat(site.sweep())
                .singleElement()
                .asString()
                .startsWith("The store " + place.setting().address());
        assertThat(Sweeper.waitingSince(site.sql)).isPresent();
        for (Runnable use : List.<Runnable>of(() -> site.blobs.bytes(kept), () -> site.store(300))) {
            assertThatThrownBy(use::run)
                    .isInstanceOfSatisfying(
                            Refusal.class,
                            refusal -> assertThat(refusal.reason()).isEqualTo(Refusal.Reason.UNAVAILABLE));
        }
        if (kind == Place.Kind.S3) {
            assertThat(site.choice().confirm().orElseThrow()).contains("cannot be reached just now");
        } else {
            assertThatThrownBy(site.choice()::confirm).hasMessageContaining("Check that its disk is mounted");
        }

        place.comeBack();
        assertThat(site.sweep()).isEmpty();
        assertThat(place.objects()).hasSize(1);
        site.assertNothingLoose(place);
        site.assertWhole();
    }

    @Test
    void aMissingObjectIsNamedAndStopsAMove() throws IOException, SQLException {
        long id = site.store(100);
        Path object = place.objects().getFirst();
        Files.delete(object);
        Place postgres = Place.of(Place.Kind.POSTGRES);

        assertThatThrownBy(() -> site.blobs.bytes(id)).hasMessageContaining(object.getFileName() + " is missing");
        assertThatThrownBy(() -> site.moveTo(postgres)).hasMessageContaining("is missing");

        Files.write(object, content(100));
        site.moveTo(postgres);
        site.assertWhole();
        assertThat(place.objects()).isEmpty();
    }

    @Test
    void aWriteThatLandsAfterItsTransactionWasSweptIsSweptAgain() throws IOException, SQLException {
        site.connection.setAutoCommit(false);
        site.write(100);
        Path object = place.objects().getFirst();
        site.connection.rollback();
        site.connection.setAutoCommit(true);
        site.sweep();
        assertThat(object).doesNotExist();
        Files.createDirectories(object.getParent());
        Files.write(object, content(100));

        site.sql.update("update loose_object set due_at = due_at - interval '1 hour'");
        site.sweep();

        assertThat(object).doesNotExist();
        assertThat(site.sql.number("select count(*) from loose_object")).isZero();
    }

    @Test
    void aStoreThatWasLeftIsNeverNeededAgain() throws IOException, SQLException {
        for (boolean swept : List.of(true, false)) {
            site.connection.setAutoCommit(false);
            site.write(100);
            site.connection.rollback();
            site.connection.setAutoCommit(true);
            if (swept) {
                site.sweep();
            }
        }

        site.moveTo(Place.of(Place.Kind.POSTGRES));

        assertThat(place.objects()).isEmpty();
        assertThat(site.sql.number("select count(*) from loose_object")).isZero();
    }

    @Test
    void collectingTakesOnlyThisInstallationsOwnObjects() throws IOException, SQLException {
        site.store(100);
        Path own = place.objects().getFirst().getParent().getParent();
        Path backup = Servers.SHARED.newPath();
        Backup.write(site.database, place.setting(), backup);
        DatabaseAddress fresh = Servers.SHARED.emptyDatabase();
        Backup.restore(backup, fresh, place.setting());
        String name = UUID.randomUUID().toString();
        Path stray = own.resolve(name.substring(0, 3)).resolve(name);
        List<Path> theirs = List.of(place.files().resolve(name), own.resolve(name), stray.resolveSibling("notes.txt"));
        try (Medium medium = place.setting().open(place.setting().address(), false)) {
            for (Path file : Stream.concat(theirs.stream(), Stream.of(stray)).toList()) {
                medium.put(Folders.nameIn(place.files(), file), content(1));
            }
        }
        StoreCheck check = new StoreCheck(site.sql, site.stores);

        site.sql.update("delete from blob");
        assertThat(check.strays(false)).isOne();
        site.sweep();
        assertThat(stray).exists();
        assertThat(check.strays(true)).isOne();
        site.sweep();

        assertThat(place.objects()).hasSize(4).containsAll(theirs).doesNotContain(stray);
        try (Site restored = new Site(fresh, place.setting())) {
            assertThat(restored.blobs.bytes(1)).isEqualTo(content(100));
        }
    }

    @Test
    void aCopyOfTheDatabaseChangesNothingUntilItClaimsTheStore() throws SQLException {
        long id = site.store(100);
        site.close();
        try (Site copy = new Site(Servers.SHARED.copyOf(site.database), place.setting())) {
            site = site.seenFrom(place);
            copy.blobs.delete(id);

            assertThatThrownBy(copy.choice()::confirm).hasMessageContaining("belongs to another copy");
            assertThatThrownBy(() -> copy.store(200)).hasMessageContaining("boutline store claim");
            assertThat(copy.sweep()).hasSize(1);
            assertThat(site.blobs.bytes(id)).isEqualTo(content(100));

            copy.choice().claim();
            copy.store(200);
            assertThat(copy.sweep()).isEmpty();
            copy.assertNothingLoose(place);
            assertThatThrownBy(() -> site.store(300)).hasMessageContaining("belongs to another copy");
        }
    }

    @Test
    void aStoreThatWasMovedByHandIsClaimedOnlyWhereItIs() throws IOException, SQLException {
        site.store(100);
        Place moved = Place.of(kind);
        try (Site there = site.seenFrom(moved)) {
            assertThatThrownBy(there.choice()::claim).hasMessageContaining("does not hold this installation's files");
            assertThat(site.choice().confirm()).isEmpty();
            Files.createDirectories(moved.files().getParent());
            Files.move(place.files(), moved.files());
            assertThatThrownBy(there.choice()::confirm).hasMessageContaining("boutline store claim");

            there.choice().claim();

            assertThat(there.choice().confirm()).isEmpty();
            there.assertWhole();
        }
    }
}
