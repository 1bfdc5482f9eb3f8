package org.boutline.core.format.camera;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CameraFolderTest {
    @TempDir
    private Path folder;

    /** The frame of a JPEG without a picture, with an EXIF date if one is given. */
    private void jpeg(String name, String exifDate) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(80).putShort((short) 0xFFD8);
        if (!exifDate.isEmpty()) {
            bytes.putShort((short) 0xFFE1)
                    .putShort((short) 54)
                    .put("Exif\0\0MM\0*".getBytes(US_ASCII))
                    .putInt(8);
            bytes.putShort((short) 1)
                    .putShort((short) 0x132)
                    .putShort((short) 2)
                    .putInt(20)
                    .putInt(26)
                    .putInt(0);
            bytes.put(exifDate.getBytes(US_ASCII)).put((byte) 0);
        }
        Files.createDirectories(folder.resolve(name).getParent());
        Files.write(folder.resolve(name), bytes.putShort((short) 0xFFD9).array());
    }

    private static List<String> times(CameraFolder found) {
        return found.images().stream()
                .map(image -> Micros.toWallClock(image.deviceUs()).toString())
                .toList();
    }

    @Test
    void aRealAutographerGivesEachPhotographOnceWithItsCopies() {
        CameraFolder found = CameraFolder.scan(SharedData.path("devices/autographer"), Progress.NONE);

        assertThat(times(found))
                .containsExactly(
                        "2018-01-02T12:09:59", "2018-01-02T12:11:22", "2018-01-02T12:12:39", "2018-01-02T12:13:47");
        assertThat(found.images())
                .allMatch(image -> image.file().toString().endsWith("E.jpg")
                        && image.reducedCopies().size() == 2);
        assertThat(found.skipped()).isEmpty();
    }

    @Test
    void aCopyOfADeletedPhotographIsNotRevived() throws IOException {
        jpeg("B00000001_AB12_20240314_100000E.JPG", "");
        jpeg("256_192/B00000002_AB12_20240314_1000302.RES", "");

        CameraFolder found = CameraFolder.scan(folder, Progress.NONE);

        assertThat(times(found)).containsExactly("2024-03-14T10:00");
        assertThat(found.skipped()).singleElement().asString().contains("deleted");
    }

    @ParameterizedTest
    @CsvSource({"P1/, 20240314_10%s.jpg", "P1/full/, 20240314_10%s.jpg", "P1/, B00000001_AB12_20240314_10%sE.JPG"})
    void theOxfordBrowsersCopiesReviveNothing(String full, String name) throws IOException {
        jpeg(full + name.formatted("0000"), "");
        for (String copies : List.of("P1/medium/", "P1/Thumbnail/")) {
            jpeg(copies + name.formatted("0000"), "");
            jpeg(copies + name.formatted("0030"), "");
        }
        Path kept = folder.resolve(full + name.formatted("0000"));

        CameraFolder found = CameraFolder.scan(folder, Progress.NONE);

        assertThat(found.images()).extracting(CameraImage::file).containsExactly(kept);
        assertThat(found.skipped()).singleElement().asString().contains("deleted");
        Files.delete(kept);
        assertThat(CameraFolder.scan(folder, Progress.NONE).images()).isEmpty();
    }

    @Test
    void senseCamAndRevueAreTimedByTheirOwnLogsAcrossMidnight() throws IOException {
        jpeg("a/H23/00000001.JPG", "");
        jpeg("a/H00/00000002.JPG", "");
        jpeg("b/00000001.JPG", "");
        Files.writeString(
                folder.resolve("a/SENSOR.CSV"),
                "RTC,2024,03,14,23,59,00\nCAM,23,59,30,00000001.JPG,P\nCAM,00,00,10,00000002.JPG,T\nACC,00,0");
        Files.writeString(folder.resolve("b/SENSOR.CSV"), "CAM,2024/03/16 08:00:01,00000001.JPG,P\n");

        assertThat(times(CameraFolder.scan(folder, Progress.NONE)))
                .containsExactly("2024-03-14T23:59:30", "2024-03-15T00:00:10", "2024-03-16T08:00:01");
    }

    @Test
    void otherImagesAreTimedByExifThenByNameOrReported() throws IOException {
        jpeg("IMG_20200101_000000.jpg", "2024:03:14 10:00:01");
        jpeg("2024-03-14 10.00.02.jpeg", "");
        jpeg("holiday.jpg", "");
        jpeg("__MACOSX/._holiday.jpg", "");

        CameraFolder found = CameraFolder.scan(folder, Progress.NONE);

        assertThat(times(found)).containsExactly("2024-03-14T10:00:01", "2024-03-14T10:00:02");
        assertThat(found.skipped()).extracting(Problem::file).containsExactly("holiday.jpg");
    }

    @Test
    void eachImageKeepsItsOwnOffsetAcrossDaylightSaving() throws IOException {
        jpegWithOffset("a.jpg", "2021:10:31 01:50:00", "+01:00");
        jpegWithOffset("b.jpg", "2021:10:31 01:10:00", "+00:00");

        assertThat(CameraFolder.scan(folder, Progress.NONE).images())
                .extracting(
                        image -> Micros.toWallClock(image.timeOnClockUs(3600)).toString())
                .containsExactly("2021-10-31T01:50", "2021-10-31T02:10");
    }

    private void jpegWithOffset(String name, String date, String offset) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(100).putInt(0xFFD8FFE1).putShort((short) 73);
        bytes.put("Exif\0\0MM\0*".getBytes(US_ASCII)).putInt(8).putShort((short) 2);
        bytes.putInt(0x90030002).putInt(20).putInt(38);
        bytes.putInt(0x90110002).putInt(7).putInt(58).putInt(0);
        bytes.put((date + "\0" + offset + "\0").getBytes(US_ASCII));
        Files.write(folder.resolve(name), bytes.putShort((short) 0xFFD9).array());
    }
}
