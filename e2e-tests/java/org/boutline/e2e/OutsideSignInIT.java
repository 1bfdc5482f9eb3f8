package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;
import java.util.function.BiFunction;
import org.boutline.server.Secrets;
import org.junit.jupiter.api.Test;

/** OpenID Connect against a mock, on a server that speaks TLS. */
class OutsideSignInIT {
    @Test
    void theProviderCannotClaimAnAccountThatExists() throws Exception {
        try (MockIdentityProvider provider = new MockIdentityProvider("admin");
                Installation lab = Installation.brief()) {
            writeCertificate(lab);
            lab.with("BOUTLINE_OIDC_URL", provider.url())
                    .with("BOUTLINE_OIDC_CLIENT_ID", MockIdentityProvider.CLIENT)
                    .with("BOUTLINE_OIDC_SECRET", Secrets.generate())
                    .serve();
            try (Visitor visitor = new Visitor(lab)) {
                visitor.open("login")
                        .page
                        .getByText("Sign in with your institution")
                        .click();

                visitor.sees("No studies yet").open("account").sees("You are signed in as admin-2");
                assertThat(visitor.page.context().cookies())
                        .filteredOn(cookie -> cookie.name.equals("boutline-session"))
                        .singleElement()
                        .matches(cookie -> cookie.secure && cookie.httpOnly);
                visitor.open("administration").sees("This is for administrators");
                visitor.menu("admin-2", "Sign out")
                        .sees("Forgot your password?")
                        .signIn("admin")
                        .open("administration")
                        .sees("admin-2");
            }
        }
    }

    private static void writeCertificate(Installation lab) throws Exception {
        Path store = lab.scratch("store.p12");
        new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-alias",
                        "lab",
                        "-keyalg",
                        "RSA",
                        "-dname",
                        "CN=127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        "temporary")
                .start()
                .waitFor();
        KeyStore keys = KeyStore.getInstance(store.toFile(), "temporary".toCharArray());
        BiFunction<String, byte[], String> pem = (kind, bytes) -> "-----BEGIN %s-----\n%s\n-----END %s-----\n"
                .formatted(kind, Base64.getMimeEncoder().encodeToString(bytes), kind);
        lab.with(
                "BOUTLINE_TLS_CERTIFICATE",
                Files.writeString(
                                lab.scratch("certificate.pem"),
                                pem.apply(
                                        "CERTIFICATE",
                                        keys.getCertificate("lab").getEncoded()))
                        .toString());
        lab.with(
                "BOUTLINE_TLS_KEY",
                Files.writeString(
                                lab.scratch("key.pem"),
                                pem.apply(
                                        "PRIVATE KEY",
                                        keys.getKey("lab", "temporary".toCharArray())
                                                .getEncoded()))
                        .toString());
    }
}
