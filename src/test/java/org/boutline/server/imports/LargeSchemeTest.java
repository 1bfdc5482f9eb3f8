package org.boutline.server.imports;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.TestApi;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LargeSchemeTest extends ImportLab {
    private static final String PATHS = """
            home;cooking;washing up, drying
            home;activity;sitting/lying
            "work;café;washing up, drying"
            work;office;11580 office work, general;MET 1.5
            uncodeable;too dark
            home;activity;sitting/lying
            """;

    private JsonNode post(byte[] file) {
        return owner.api().post("/api/studies/" + study + "/scheme/import", file);
    }

    private byte[] exported(String query) {
        return owner.api().bytes("/api/studies/" + study + "/scheme/export" + query);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void pathsKeepTheirCommasSlashesCodesAndMetValues(Charset encoding) {
        JsonNode answer = post(PATHS.getBytes(encoding));

        assertThat(answer.get("summary").asText()).isEqualTo("1 layer added, 4 labels added");
        assertThat(answer.get("notes").toString()).contains("uncodable", "listed twice");
        Scheme scheme = scheme();
        assertThat(scheme.labels().subList(0, 4))
                .extracting(scheme::levels, label -> label.code, label -> label.met, label -> label.hotkey)
                .containsExactly(
                        tuple(List.of("home", "cooking", "washing up, drying"), "", null, ""),
                        tuple(List.of("home", "activity", "sitting/lying"), "", null, ""),
                        tuple(List.of("work", "café", "washing up, drying"), "", null, ""),
                        tuple(List.of("work", "office", "11580 office work, general"), "11580", 1.5, ""));
        assertThat(scheme.labels().subList(0, 4))
                .extracting(label -> label.colour)
                .containsExactly("#4477aa", "#7ca0c4", "#ee7733", "#f3a070");
    }

    @Test
    void bothExportsComeBackUnchanged() {
        post(PATHS.getBytes(UTF_8));
        post("label,parent,code,METs\n=sport,,,\nrunning,=sport,12150,8\n".getBytes(UTF_8));
        byte[] table = exported("");
        assertThat(post(table).get("summary").asText()).isEqualTo("Nothing changed");
        byte[] paths = exported("?paths=true");
        assertThat(new String(paths, UTF_8)).endsWith("general;MET 1.5\n'=sport\n'=sport;running\n");
        assertThat(post(paths).get("summary").asText()).isEqualTo("Nothing changed");

        startAStudy();
        post(table);
        assertThat(exported("")).isEqualTo(table);
    }

    @Test
    void oneNameMayStandUnderSeveralParents() {
        post("label,parent\nhome,\nwork,\nsitting,home\nsitting,work\nschool,\nreading,home\n".getBytes(UTF_8));
        Label school = scheme().labelNamed("school").orElseThrow();
        schemes.addLabel(
                owner.actor(), school.layerId, new LabelDetails("reading", school.id, "", "", "", null, "", false));

        Scheme scheme = scheme();
        assertThat(scheme.labels())
                .extracting(label -> String.join(">", scheme.levels(label)))
                .contains("home>sitting", "work>sitting", "home>reading", "school>reading");
    }

    @Test
    void aScriptIsToldOfLikenessesAndOfEveryProblem() {
        post("walking\n".getBytes(UTF_8));

        assertThat(post("talking\n".getBytes(UTF_8)).get("notes").toString()).contains("slip for “walking”");
        assertThat(labels()).containsExactly("activity: walking", "activity: talking");
        var refused = owner.api()
                .send("POST", "/api/studies/" + study + "/scheme/import", "label,met\nflying,300\n".getBytes(UTF_8));
        assertThat(refused.statusCode()).isEqualTo(400);
        assertThat(TestApi.text(refused)).contains("row 2", "MET value of flying");
    }

    @Test
    void aLabelFileMayBringHundredsOfNewNames() {
        subjects.enrol(owner.actor(), study, SubjectDetails.of("P1"));
        String bouts = IntStream.range(0, 150)
                .mapToObj(i -> "P1,%d,%d,kind %d\n".formatted(1_740_000_000 + i, 1_740_000_001 + i, i))
                .collect(Collectors.joining());

        assertThat(give(ImportKind.LABELS, "subject,start,end,activity\n" + bouts)
                        .confirm()
                        .summary())
                .contains("150 labels added");
    }
}
