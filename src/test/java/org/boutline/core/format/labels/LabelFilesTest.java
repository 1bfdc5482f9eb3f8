package org.boutline.core.format.labels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.Assertions;
import org.boutline.core.BadInputException;
import org.boutline.core.SharedData;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabelFilesTest {
    private static final Instant START = Instant.parse("2024-03-14T09:00:00Z");
    private static final long START_US = Micros.of(START);

    @TempDir
    private Path folder;

    private static LabelFile read(Path file) {
        return LabelFiles.read(file, "labels", ZoneId.of("Europe/Berlin"), START);
    }

    private static Bout bout(double from, double to, String label) {
        return new Bout(START_US + Micros.ofSeconds(from), START_US + Micros.ofSeconds(to), label);
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "table | false | walk | Label;Start time;End time~walk;14.03.2024 10:00:05;14.03.2024 10:00:09",
                "table | true | walk | start (s),end (s),activity~5,9,walk",
                "signaligner | false | walk | START_TIME,STOP_TIME,PREDICTION,SOURCE~2024-03-14 10:00:05.000,2024-03-14 10:00:09.000,walk,Player",
                "oxford-camera-browser | false | home;eat, drink | startTime,endTime,duration,annotation~2024-03-14T09:00:05.123Z,2024-03-14T09:00:08.125Z,3,home;eat, drink",
                "boris | true | walk | Time,Subject,Behavior,Status~5,a,walk,START~6,a,cough,POINT~9,a,walk,STOP",
                "label-studio | true | walk | [{\"annotations\":[{\"result\":[{\"value\":{\"start\":5,\"end\":9,\"timeserieslabels\":[\"walk\"]}}]}]}]",
                "label-studio | false | walk | [{\"completions\":[{\"result\":[{\"value\":{\"start\":\"2024-03-14 10:00:05\",\"end\":1710406809000,\"timeserieslabels\":[\"walk\"]}}]}]}]"
            })
    void eachToolGivesTheSameBout(String format, boolean needsStart, String label, String text) throws IOException {
        Path file = file(text.replace('~', '\n'));

        assertThat(LabelFiles.needsStart(file, "labels")).isEqualTo(needsStart);
        assertThat(read(file).format()).isEqualTo(format);
        assertThat(read(file).labels()).extracting(ImportedLabel::bout).containsExactly(bout(5, 9, label));
    }

    @Test
    void relativeTimesWithoutAStartAskForIt() throws IOException {
        Path file = file("start,end,activity\n5,9,walk");
        assertThatThrownBy(() -> LabelFiles.read(file, "a", ZoneOffset.UTC, null))
                .hasMessageContaining("time of that start");
    }

    @Test
    void everyBadRowIsListed() throws IOException {
        Path file = file("start,end,activity\n9,5,walk\nsoon,9,walk\n1,2,");
        assertThatThrownBy(() -> read(file)).hasMessageContainingAll("row 2", "row 3", "row 4");
    }

    @Test
    void realBorisExportsAreRead() {
        assertThat(read(SharedData.path("devices/boris/test_export_events_tabular.csv"))
                        .labels()
                        .getFirst()
                        .bout())
                .isEqualTo(bout(3.3, 7.75, "s"));
        assertThat(read(SharedData.path("devices/boris/test_export_aggregated_events_test_full_1.tsv"))
                        .labels())
                .extracting(ImportedLabel::bout)
                .contains(bout(1.8, 8.125, "s"));
    }

    @Test
    void aRealElanFileGivesAlignedAndReferringTiers() {
        List<ImportedLabel> labels =
                read(SharedData.path("devices/elan/sample_3.0.eaf")).labels();

        assertThat(labels).extracting(ImportedLabel::layer).contains("text", "gestures", "words-symsub", "words-pos");
        assertThat(labels.getFirst().span().startUs()).isEqualTo(START_US + 1_800_000);
    }

    private Path writeElan() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ElanWriter.write(
                Map.of("behaviour", List.of(bout(0, 10, "eat & <talk>"), bout(5, 20.25, "read"))), "P01", START, out);
        return Files.write(folder.resolve("file.eaf"), out.toByteArray());
    }

    @Test
    void writtenElanReadsBackWithOverlapsInTiersOfTheirOwn() throws IOException {
        assertThat(LabelFiles.read(writeElan(), "a", ZoneOffset.UTC, null).labels())
                .extracting(ImportedLabel::bout, ImportedLabel::layer, ImportedLabel::subject)
                .containsExactly(
                        tuple(bout(0, 10, "eat & <talk>"), "behaviour", "P01"),
                        tuple(bout(5, 20.25, "read"), "behaviour 2", "P01"));
    }

    @Test
    void writtenElanIsValidByItsSchema() throws Exception {
        var factory = javax.xml.validation.SchemaFactory.newDefaultInstance();
        factory.setProperty(javax.xml.XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
        var validator = factory.newSchema(
                        SharedData.path("devices/elan/EAFv3.0.xsd").toFile())
                .newValidator();
        var written = new javax.xml.transform.stream.StreamSource(writeElan().toFile());

        Assertions.assertThatCode(() -> validator.validate(written)).doesNotThrowAnyException();
    }

    @Test
    void xmlReadsNoOutsideEntity() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "private");
        Path file = file(Files.readString(writeElan())
                .replace(
                        "<ANNOTATION_DOCUMENT",
                        "<!DOCTYPE a [<!ENTITY e SYSTEM \"" + outside.toUri() + "\">]><ANNOTATION_DOCUMENT")
                .replace(">read<", ">&e;<"));

        assertThatThrownBy(() -> read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageNotContaining("private");
    }
}
