package org.boutline.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoreSettingTest {
    private static StoreAddress address(String text) {
        return StoreSetting.of(Map.of(StoreSetting.VARIABLE, text)).address();
    }

    @Test
    void oneStoreHasOneName(@TempDir Path folder) {
        assertThat(address(" PostgreSQL ")).isEqualTo(address("")).hasToString("postgres");
        assertThat(address(folder + "/a/../b/")).hasToString(folder.resolve("b").toString());
        assertThat(address("s3://bucket/")).isEqualTo(new StoreAddress.Bucket("bucket", ""));
        assertThat(address("s3://bucket/a/b/")).hasToString("s3://bucket/a/b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"hush", "s3://", "s3://key:hush@bucket", "s3://bucket/../hush", "s3://bucket?key=hush"})
    void whatNamesNoStoreIsRefusedWithoutBeingQuoted(String text) {
        assertThatThrownBy(() -> address(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("BOUTLINE_STORE names no store")
                .hasMessageNotContaining("hush");
    }

    @Test
    void aBucketNeedsItsOwnEndpointAndKeysAndNoMessageHoldsThem() throws IOException, SQLException {
        Place place = Place.of(Place.Kind.S3);
        String endpoint = place.environment().get("BOUTLINE_S3_ENDPOINT");
        Map<Place, String> cures = Map.of(
                place.with("BOUTLINE_S3_ENDPOINT", ""), "needs BOUTLINE_S3_ENDPOINT",
                place.with("BOUTLINE_S3_SECRET_KEY", " "), "needs BOUTLINE_S3_SECRET_KEY",
                place.with("BOUTLINE_S3_ENDPOINT", endpoint.replace("//", "//key:hush@")), "address alone",
                place.with("BOUTLINE_S3_SECRET_KEY", "hush"), "403 SignatureDoesNotMatch. Check BOUTLINE_S3_",
                place.with("BOUTLINE_S3_ACCESS_KEY", "hush"), "403 InvalidAccessKeyId");
        try (Site site = Site.at(place)) {
            for (Map.Entry<Place, String> cure : cures.entrySet()) {
                try (Site wrong = site.seenFrom(cure.getKey())) {
                    assertThatThrownBy(wrong.choice()::confirm)
                            .hasMessageContaining(cure.getValue())
                            .hasMessageNotContainingAny("hush", S3Server.SECRET_KEY, S3Server.ACCESS_KEY);
                }
            }
        }
    }

    @Test
    void theBucketThatIsLeftMayHaveItsOwnEndpointAndKeys() throws IOException, SQLException {
        Place old = Place.of(Place.Kind.S3);
        Place next = Place.of(Place.Kind.S3)
                .with("BOUTLINE_OLD_S3_ENDPOINT", old.environment().get("BOUTLINE_S3_ENDPOINT"))
                .with("BOUTLINE_OLD_S3_ACCESS_KEY", S3Server.ACCESS_KEY);
        try (Site site = Site.at(old)) {
            site.store(100);
            assertThatThrownBy(() -> site.moveTo(next.with("BOUTLINE_OLD_S3_SECRET_KEY", "wrong")))
                    .hasMessageContaining("Check BOUTLINE_OLD_S3_ENDPOINT");
            assertThat(StoreChoice.current(site.sql)).isEqualTo(old.setting().address());

            site.moveTo(next.with("BOUTLINE_OLD_S3_SECRET_KEY", S3Server.SECRET_KEY));

            assertThat(old.objects()).isEmpty();
            assertThat(next.objects())
                    .singleElement()
                    .satisfies(file -> assertThat(file).hasBinaryContent(Site.content(100)));
        }
    }

    @Test
    void anObjectThatCannotBeDeletedHoldsUpNoOther() throws IOException, SQLException {
        Place place = Place.of(Place.Kind.FOLDER);
        try (Site site = Site.at(place)) {
            site.store(100);
            Path stuck = place.objects().getFirst();
            site.store(200);
            Files.delete(stuck);
            Path inTheWay = Files.createFile(Files.createDirectory(stuck).resolve("in the way"));

            site.sql.update("delete from blob");

            assertThat(site.sweep()).singleElement().asString().contains(stuck.toString());
            assertThat(place.objects()).containsExactly(inTheWay);
            assertThat(Sweeper.waiting(site.sql)).isOne();
        }
    }
}
