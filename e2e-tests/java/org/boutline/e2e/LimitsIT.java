package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Input past a stated limit is refused with its reason, by a server with a small heap, which stays up. */
class LimitsIT {
    private static Installation lab;
    private static TestApi api;

    @BeforeAll
    static void start() {
        lab = new Installation()
                // Not brief(), since a small heap must be tried with the collector that users have.
                .with("JAVA_OPTS", "-XX:TieredStopAtLevel=1")
                .with("BOUTLINE_MEMORY", "256m")
                .with("BOUTLINE_TRUSTED_PROXIES", "127.0.0.1")
                .serve();
        api = lab.admin();
    }

    @AfterAll
    static void stop() throws IOException {
        try (Installation stopped = lab) {
            assertThat(api.importStudy(SimulatedFolder.of(1, 10).zip())).isPositive();
            assertThat(stopped.log()).doesNotContain("OutOfMemory", "Fault ");
        }
    }

    private static String refusal(byte[] zip) {
        JsonNode job =
                api.settled(api.post("/api/studies/import", zip).get("job").asLong());
        assertThat(job.get("state").asText()).isEqualTo("failed");
        return job.get("message").asText();
    }

    private static String refusalOfSignal(String table) {
        return refusal(SimulatedFolder.of(1, 10).with("data/S1_hip.csv", table).zip());
    }

    @ParameterizedTest
    @CsvSource({"/api/studies/import, 9000000000", "/j_security_check, 90000000", "/?v-r=uidl, 90000000"})
    void anOutsizedBodyIsRefusedBeforeItIsSent(String path, long bytes) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), lab.base().getPort())) {
            socket.getOutputStream()
                    .write("POST %s HTTP/1.1\r\nHost: lab\r\nContent-Length: %d\r\n\r\n"
                            .formatted(path, bytes)
                            .getBytes(StandardCharsets.US_ASCII));
            assertThat(new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII))
                    .isEqualTo("HTTP/1.1 413");
        }
    }

    @Test
    void anArchiveThatExpandsTooFar() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("zeros.csv"));
            for (int i = 0; i < 1_100; i++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(refusal(bytes.toByteArray())).contains("study.zip").containsIgnoringCase("unpack");
    }

    @Test
    void anArchiveOfTooManyFiles() {
        SimulatedFolder folder = SimulatedFolder.of(1, 10);
        IntStream.rangeClosed(0, 200_000).forEach(i -> folder.with("f" + i, ""));
        assertThat(refusal(folder.zip())).contains("study.zip", "200");
    }

    @Test
    void anArchiveThatReachesOutside() {
        assertThat(refusal(
                        SimulatedFolder.of(1, 10).with("../../escaped.csv", "x").zip()))
                .contains("escaped.csv");
    }

    @Test
    void anEndlessLine() {
        assertThat(refusalOfSignal("x,y,z\n0,1,0\n" + "1".repeat(40_000_000)))
                .contains("S1_hip.csv")
                .containsIgnoringCase("long");
    }

    @Test
    void centuriesBetweenSamplesCostNothing() {
        String burst = IntStream.range(0, 100)
                .mapToObj(i -> "%%1$d-01-01T00:00:00.%03d,0,1,0\n".formatted(10 * i))
                .collect(Collectors.joining());
        JsonNode started = api.post(
                "/api/studies/import",
                SimulatedFolder.of(1, 10)
                        .with("data/S1_hip.csv", "time,x,y,z\n" + burst.formatted(1975) + burst.formatted(2099))
                        .zip());
        JsonNode job = api.settled(started.get("job").asLong());
        assertThat(job.get("state").asText()).as(job.toString()).isEqualTo("done");
        assertThat(api.get("/api/studies/" + started.get("study") + "/subjects/S1/signal?placement=hip&points=50")
                        .get("times"))
                .hasSizeLessThan(500);
    }

    @Test
    void aRateThatWouldStretchAFileOverYears() {
        SimulatedFolder folder = SimulatedFolder.of(1, 10);
        assertThat(refusal(folder.with(
                                "recordings.csv", folder.text("recordings.csv").replace(",25,", ",0.000001,"))
                        .zip()))
                .contains("recordings.csv, row 2", "rate");
    }

    @Test
    void aGuesserCannotShedTheThrottleByMakingUpAddresses() {
        for (int guess = 0; guess <= 100; guess++) {
            assertThat(TestApi.basic(lab.base(), "nobody" + guess, "wrong")
                            .with("X-Forwarded-For", "192.0.2." + guess + ", 203.0.113.9")
                            .status("/api/studies"))
                    .isEqualTo(guess < 100 ? 401 : 429);
        }
        assertThat(TestApi.basic(lab.base(), "admin", Installation.PASSWORD)
                        .with("X-Forwarded-For", "203.0.113.9, 203.0.113.10")
                        .status("/api/studies"))
                .isEqualTo(200);
    }

    @Test
    void behindATrustedProxyThatSpeaksTlsTheCookieIsSecure() {
        HttpResponse<byte[]> answer = new TestApi(
                        lab.base(),
                        Map.of(
                                "Content-Type",
                                "application/x-www-form-urlencoded",
                                "X-Forwarded-Proto",
                                "https",
                                "X-Forwarded-Host",
                                "lab.example"))
                .send(
                        "POST",
                        "/j_security_check",
                        ("username=admin&password=" + URLEncoder.encode(Installation.PASSWORD, StandardCharsets.UTF_8))
                                .getBytes(StandardCharsets.UTF_8));

        assertThat(answer.headers().firstValue("Location")).hasValue("https://lab.example/");
        assertThat(answer.headers().firstValue("Set-Cookie").orElseThrow()).contains("Secure");
    }
}
