package org.boutline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.server.Json;

/** A script's view of a running server. */
public record TestApi(URI base, Map<String, String> headers) {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    public static TestApi basic(URI base, String user, String password) {
        return new TestApi(
                base,
                Map.of(
                        "Authorization",
                        "Basic "
                                + Base64.getEncoder()
                                        .encodeToString((user + ":" + password).getBytes(StandardCharsets.UTF_8))));
    }

    public static TestApi bearer(URI base, String token) {
        return new TestApi(base, Map.of("Authorization", "Bearer " + token));
    }

    /** Signs in through the form, and keeps only the cookie. */
    public static TestApi browser(URI base, String user, String password) {
        HttpResponse<byte[]> answer = new TestApi(base, Map.of("Content-Type", "application/x-www-form-urlencoded"))
                .send(
                        "POST",
                        "/j_security_check",
                        ("username=" + user + "&password=" + URLEncoder.encode(password, StandardCharsets.UTF_8))
                                .getBytes(StandardCharsets.UTF_8));
        return new TestApi(
                base,
                Map.of(
                        "Cookie",
                        answer.headers().allValues("Set-Cookie").stream()
                                .map(cookie -> cookie.split(";", 2)[0])
                                .collect(Collectors.joining("; "))));
    }

    public TestApi with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new TestApi(base, all);
    }

    /** Bytes and files are sent as they are, and any other body as JSON. */
    public HttpResponse<byte[]> send(String method, String path, Object body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(base.resolve(path)).timeout(Duration.ofMinutes(3));
        if (body != null) {
            boolean raw = body instanceof byte[] || body instanceof Path;
            request.header("Content-Type", raw ? "application/octet-stream" : "application/json");
        }
        headers.forEach(request::setHeader);
        try {
            request.method(
                    method,
                    switch (body) {
                        case null -> BodyPublishers.noBody();
                        case byte[] bytes -> BodyPublishers.ofByteArray(bytes);
                        case Path file -> BodyPublishers.ofFile(file);
                        default -> BodyPublishers.ofString(Json.write(body));
                    });
            return HTTP.send(request.build(), BodyHandlers.ofByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    public int status(String path) {
        return send("GET", path, null).statusCode();
    }

    public byte[] bytes(String path) {
        return succeeded(send("GET", path, null)).body();
    }

    public JsonNode get(String path) {
        return json(succeeded(send("GET", path, null)));
    }

    public JsonNode post(String path, Object body) {
        return json(succeeded(send("POST", path, body)));
    }

    public long upload(String name, byte[] content) {
        long id = post("/api/uploads", Map.of("name", name, "size", content.length))
                .get("id")
                .asLong();
        succeeded(send("PUT", "/api/uploads/" + id + "?offset=0", content));
        return id;
    }

    /** The job's status, once it is no longer queued or running. */
    public JsonNode settled(long job) {
        return await().atMost(Duration.ofMinutes(8))
                .pollInterval((polls, _) -> Duration.ofMillis(Math.min(10L * polls, 250)))
                .until(
                        () -> get("/api/jobs/" + job),
                        status -> !Set.of("queued", "running")
                                .contains(status.get("state").asText()));
    }

    /** Waits for the job that an answer names, and expects it to succeed. */
    public JsonNode done(JsonNode started) {
        JsonNode status = settled(started.get("job").asLong());
        assertThat(status.get("state").asText()).as(status.toString()).isEqualTo("done");
        return started;
    }

    public long importStudy(byte[] zip) {
        return done(post("/api/studies/import", zip)).get("study").asLong();
    }

    public long run(long study, Map<String, ?> request) {
        return done(post("/api/studies/" + study + "/runs", request)).get("run").asLong();
    }

    public long subjectId(long study, int index) {
        return get("/api/studies/" + study + "/subjects").get(index).get("id").asLong();
    }

    public static JsonNode json(HttpResponse<byte[]> answer) {
        return Json.read(answer.body().length == 0 ? "{}" : text(answer), JsonNode.class);
    }

    public static String text(HttpResponse<byte[]> answer) {
        return new String(answer.body(), StandardCharsets.UTF_8);
    }

    private static HttpResponse<byte[]> succeeded(HttpResponse<byte[]> answer) {
        assertThat(answer.statusCode())
                .withFailMessage(() -> answer.request() + " gave " + answer.statusCode() + " " + text(answer))
                .isBetween(200, 299);
        return answer;
    }
}
