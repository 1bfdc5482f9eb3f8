package org.boutline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** An insert that goes by position puts values in the wrong columns once a migration has changed the table. */
class InsertsTest {
    private static final Pattern UNNAMED = Pattern.compile(
            "insert\\s+into\\s++[^\\s(]++(?!\\s*(as\\s+\\w+\\s*)?\\(\\s*+(?!select\\b|values\\b|with\\b))",
            Pattern.CASE_INSENSITIVE);

    @Test
    void everyInsertNamesItsColumns() throws IOException {
        SoftAssertions each = new SoftAssertions();
        try (Stream<Path> files = Files.walk(Path.of("src/main"))) {
            for (Path file : files.filter(path -> path.toString().matches(".*\\.(java|sql)"))
                    .toList()) {
                each.assertThat(unnamed(Files.readString(file)))
                        .as(file.toString())
                        .isEmpty();
            }
        }
        each.assertAll();
    }

    @Test
    void anInsertIsKnownHoweverItIsWritten() {
        assertThat(List.of(
                        "insert into bout values (?)",
                        "INSERT INTO bout\n select 1",
                        "insert into bout (select 1)",
                        "\"insert\"\n + \" into bout\" + \" values (?)\"",
                        "\"insert into \" + table.name() + \" values (?)\""))
                .allSatisfy(source -> assertThat(unnamed(source)).hasSize(1));
        assertThat(List.of(
                        "insert into bout(id) values (?)",
                        "insert into bout as b (id) select 1",
                        "\"insert into bout\"\n + \" (id) values (?)\"",
                        "\"insert into \" + table.name() + \" (id) values (?)\""))
                .allSatisfy(source -> assertThat(unnamed(source)).isEmpty());
    }

    private static List<String> unnamed(String source) {
        String joined = source.replaceAll("\"\\s*\\+\\s*\"", "").replaceAll("\"\\s*\\+\\s*[\\w.()]+\\s*\\+\\s*\"", "x");
        return UNNAMED.matcher(joined).results().map(MatchResult::group).toList();
    }
}
