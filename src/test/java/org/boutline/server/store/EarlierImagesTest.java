package org.boutline.server.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.server.camera.EarlierImages;
import org.boutline.server.database.Backup;
import org.boutline.server.database.DatabaseAddress;
import org.junit.jupiter.api.Test;

/** On what release 0.1.0 stored. */
class EarlierImagesTest {
    private static final Path BACKUP = Path.of("e2e-tests", "databases", "0.1.0.zip");

    private static List<String> hashes(Site site, String query) {
        return site.sql.list(query, row -> row.getString(1));
    }

    private static List<String> hashesInRows(Site site) {
        return hashes(
                site,
                "select encode(sha256(thumbnail || coalesce(reduced, '') || original), 'hex') from image order by id");
    }

    private static List<String> hashesInBlobs(Site site) {
        return site.sql.list("select blob_id from image order by id", row -> row.getLong(1)).stream()
                .map(site.blobs::sha256)
                .toList();
    }

    private static Site restored(StoreSetting setting) throws IOException, SQLException {
        DatabaseAddress database = Servers.SHARED.emptyDatabase();
        Backup.restore(BACKUP, database, setting);
        return new Site(database, setting);
    }

    @Test
    void itsBackupRestoresIntoABucket() throws IOException, SQLException {
        Place bucket = Place.of(Place.Kind.S3);
        try (Site plain = restored(StoreSetting.of(Map.of()));
                Site site = restored(bucket.setting())) {
            assertThat(site.choice().confirm()).isEmpty();
            assertThat(hashesInBlobs(site)).isNotEmpty().isEqualTo(hashesInRows(plain));
            for (long id : plain.sql.list("select id from blob", row -> row.getLong(1))) {
                assertThat(site.blobs.sha256(id)).isEqualTo(plain.blobs.sha256(id));
            }
            assertThat(site.sql.number("select count(data) from blob_part")).isZero();
            site.assertNothingLoose(bucket);
        }
    }

    @Test
    void itsImagesComeOverInStepsThatGiveTheirSpaceBack() throws IOException, SQLException {
        try (Site site = restored(StoreSetting.of(Map.of()))) {
            site.sql.update("""
                    insert into image (recording_id, device_us, name, original, reduced, thumbnail)
                    select recording_id, device_us + n, name, convert_to(repeat(lpad(n::text, 4), 250000), 'UTF8'),
                      case when n % 2 = 0 then original end, thumbnail
                    from (select * from image limit 1) one, generate_series(1, 90) n""");
            List<String> before = hashesInRows(site);
            String size = "select pg_total_relation_size('image')";
            long full = site.sql.number(size);
            EarlierImages images = new EarlierImages(site.sql, site.stores);

            assertThatThrownBy(() -> images.convert((_, _) -> {
                        throw new IllegalStateException("Cut off");
                    }))
                    .hasMessage("Cut off");
            assertThat(EarlierImages.count(site.sql)).isEqualTo(before.size() - 5);
            List<Long> sizes = new ArrayList<>();
            Progress watch = (_, _) -> sizes.add(site.sql.number(size));
            images.convert(watch);

            assertThat(sizes.getLast()).as("before the end").isLessThan(full / 2);
            assertThat(site.sql.number(size)).isLessThan(full / 50);
            assertThat(hashesInBlobs(site)).isEqualTo(before);
            long blobs = site.sql.number("select count(*) from blob");
            site.sql.update("delete from image");
            assertThat(site.sql.number("select count(*) from blob")).isEqualTo(blobs - before.size());
        }
    }
}
