package org.boutline.e2e;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.server.Json;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.jws.JsonWebSignature;
import org.jose4j.lang.JoseException;

/** An OpenID Connect provider on loopback, which vouches at once for one person. */
final class MockIdentityProvider implements AutoCloseable {
    static final String CLIENT = "boutline";

    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final RsaJsonWebKey key = RsaJwkGenerator.generateJwk(2048);

    MockIdentityProvider(String username) throws IOException, JoseException {
        key.setKeyId("only");
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> answer(
                        exchange,
                        Json.write(Map.of(
                                "issuer",
                                url(),
                                "authorization_endpoint",
                                url() + "/authorize",
                                "token_endpoint",
                                url() + "/token",
                                "jwks_uri",
                                url() + "/keys"))));
        server.createContext("/keys", exchange -> answer(exchange, new JsonWebKeySet(key).toJson()));
        server.createContext("/authorize", exchange -> {
            Map<String, String> query = Stream.of(
                            exchange.getRequestURI().getQuery().split("&"))
                    .map(pair -> pair.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            exchange.getResponseHeaders()
                    .set("Location", query.get("redirect_uri") + "?code=granted&state=" + query.get("state"));
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.createContext(
                "/token",
                exchange -> answer(
                        exchange,
                        Json.write(Map.of(
                                "access_token", "opaque", "token_type", "Bearer", "id_token", token(username)))));
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private String token(String username) throws IOException {
        long now = Instant.now().getEpochSecond();
        JsonWebSignature token = new JsonWebSignature();
        token.setPayload(Json.write(Map.of(
                "iss",
                url(),
                "aud",
                CLIENT,
                "sub",
                "42",
                "preferred_username",
                username,
                "iat",
                now,
                "exp",
                now + 600)));
        token.setKey(key.getPrivateKey());
        token.setKeyIdHeaderValue(key.getKeyId());
        token.setAlgorithmHeaderValue("RS256");
        try {
            return token.getCompactSerialization();
        } catch (JoseException e) {
            throw new IOException(e);
        }
    }

    private static void answer(HttpExchange exchange, String json) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(200, 0);
        exchange.getResponseBody().write(json.getBytes(StandardCharsets.UTF_8));
        exchange.close();
    }
}
