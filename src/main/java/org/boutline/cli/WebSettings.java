package org.boutline.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;

/** Turns Boutline's own environment variables for TLS, proxies and OpenID Connect into Quarkus's settings. */
final class WebSettings {
    private WebSettings() {}

    static Map<String, String> of(Map<String, String> environment, String host, int port) {
        Function<String, Optional<String>> given =
                name -> Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
        BinaryOperator<String> needed = (name, by) ->
                given.apply(name).orElseThrow(() -> new BadInputException(by + " is set, so set " + name + " too."));
        Map<String, String> settings =
                new HashMap<>(Map.of("quarkus.http.host", host, "quarkus.http.port", Integer.toString(port)));
        Optional<String> certificate = given.apply("BOUTLINE_TLS_CERTIFICATE");
        certificate.ifPresent(file -> settings.putAll(Map.of(
                "quarkus.http.ssl.certificate.files", readable(file),
                "quarkus.http.ssl.certificate.key-files",
                        readable(needed.apply("BOUTLINE_TLS_KEY", "BOUTLINE_TLS_CERTIFICATE")),
                "quarkus.http.ssl-port", Integer.toString(port),
                "quarkus.http.insecure-requests", "disabled")));
        given.apply("BOUTLINE_TRUSTED_PROXIES")
                .ifPresent(proxies -> settings.putAll(Map.of(
                        "quarkus.http.proxy.proxy-address-forwarding", "true",
                        "quarkus.http.proxy.allow-x-forwarded", "true",
                        "quarkus.http.proxy.enable-forwarded-host", "true",
                        "quarkus.http.proxy.trusted-proxies", proxies)));
        given.apply("BOUTLINE_OIDC_URL")
                .ifPresent(url -> settings.putAll(Map.of(
                        "quarkus.oidc.tenant-enabled",
                        "true",
                        "quarkus.oidc.auth-server-url",
                        url,
                        "quarkus.oidc.client-id",
                        needed.apply("BOUTLINE_OIDC_CLIENT_ID", "BOUTLINE_OIDC_URL"),
                        "quarkus.oidc.credentials.secret",
                        needed.apply("BOUTLINE_OIDC_SECRET", "BOUTLINE_OIDC_URL"))));
        String shown = host.equals("0.0.0.0") || host.equals("::")
                ? "localhost"
                : host.contains(":") ? "[" + host + "]" : host;
        settings.put(
                "boutline.address",
                given.apply("BOUTLINE_URL")
                        .map(url -> url.replaceAll("/*$", "") + "/")
                        .orElse((certificate.isPresent() ? "https://" : "http://") + shown + ":" + port + "/"));
        return settings;
    }

    private static String readable(String file) {
        if (!Files.isReadable(Path.of(file))) {
            throw new BadInputException(
                    Problem.inFile(file, "This TLS file cannot be read. Check its path and its permissions."));
        }
        return file;
    }
}
