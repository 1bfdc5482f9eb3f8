package org.boutline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.server.Json;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the readers ask and count reaches the person who gave the file. All files here are simulated. */
class ImportsIT {
    private static Installation lab;

    @BeforeAll
    static void serve() {
        lab = Installation.brief().serve();
    }

    @AfterAll
    static void stop() throws Exception {
        lab.close();
    }

    @Test
    void labelFilesAreAskedAbout() {
        String labels =
                "studies/" + lab.admin().importStudy(SimulatedFolder.of(1, 10).zip()) + "/labels";
        String day = DateTimeFormatter.ofPattern("M/d/uuuu", Locale.ROOT)
                .format(LocalDate.ofInstant(SimulatedFolder.START, ZoneOffset.UTC)
                        .withDayOfMonth(12));
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            drop(
                            visitor.open(labels),
                            "subject,date,start,end,activity\nS1," + day + ",9:00,9:05,walking\nS77," + day
                                    + ",9:05,9:10,walking")
                    .sees("Read month first, it is on 12 March 2025, with a recording for 0 of 2 bouts")
                    .choose("Its dates are", "month first")
                    .snap("label-dates")
                    .click("Go on")
                    .sees("S1 meets no recording")
                    .sees("S77 is not enrolled")
                    .snap("label-fit");
            drop(visitor.open(labels), "start,end,activity\n3000,6000,walking")
                    .choose("The numbers count", "Rows, samples or frames")
                    .fill("Rows per second", "50")
                    .click("Go on")
                    .sees("When did it begin?");
            drop(
                            visitor.open(labels),
                            "startTime,endTime,duration,annotation\n2020-06-24T05:00:00.000Z,2020-06-24T05:02:00.000Z,120,home;resting")
                    .sees("Close the holes between episodes?")
                    .click("Go on")
                    .choose("Subject", "S1")
                    .click("Import")
                    .sees("Imported 1 bout");
        }
        assertThat(lab.number("select count(*) from label where name = 'home;resting'"))
                .isEqualTo(1);
    }

    private static Visitor drop(Visitor visitor, String text) {
        return visitor.click("Import labels").drop(Map.of("labels.csv", text.getBytes(UTF_8)));
    }

    @Test
    void inspectTakesHintsAndAccountsForEveryRow() throws Exception {
        Path file = Files.writeString(
                lab.scratch("counts.csv"), "a,b,c\n" + "0,0,256\n".repeat(50) + "0,0,0\n".repeat(75) + "0,0,256\n");

        JsonNode found = Json.MAPPER.readTree(lab.run(
                        "inspect",
                        file.toString(),
                        "--json",
                        "--columns",
                        "a,b,c",
                        "--units",
                        "1/256g",
                        "--rate",
                        "25",
                        "--start",
                        "2024-03-14T10:00+01:00")
                .out());

        assertThat(found.get("zone").asText()).isEqualTo("+01:00");
        assertThat(found.get("samples").asInt()).isEqualTo(51);
        assertThat(found.at("/mean/2").asDouble()).isEqualTo(1);
        assertThat(found.at("/leftOut/0/count").asInt()).isEqualTo(75);
        assertThat(found.at("/gaps/0/from").asText()).isEqualTo("2024-03-14T10:00:02.000");
        assertThat(found.at("/lost/0/seconds").asDouble()).isEqualTo(3);
    }
}
