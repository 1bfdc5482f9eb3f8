package org.boutline.server.mail;

import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.UnaryOperator;
import org.boutline.core.BadInputException;
import org.boutline.server.access.EmailAddresses;

/** The SMTP server that the environment names, and the public address that links in mail begin with. */
public final class MailServer {
    private static final String HOST = "BOUTLINE_MAIL_HOST";
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private enum Security {
        STARTTLS(587),
        TLS(465),
        NONE(25);

        private final int usualPort;

        Security(int usualPort) {
            this.usualPort = usualPort;
        }
    }

    private final String host;
    private final Security security;
    private final int port;
    private final String user;
    private final String password;
    private final String from;
    private final String publicUrl;

    private MailServer(UnaryOperator<String> given, String password) {
        this.password = password;
        host = given.apply(HOST);
        security = security(given.apply("BOUTLINE_MAIL_SECURITY"));
        port = port(given.apply("BOUTLINE_MAIL_PORT"), security);
        user = given.apply("BOUTLINE_MAIL_USER");
        from = given.apply("BOUTLINE_MAIL_FROM");
        publicUrl = given.apply("BOUTLINE_URL").replaceAll("/+$", "") + "/";
        require(
                host.matches("[\\w.-]+|[\\p{XDigit}:]*:[\\p{XDigit}]*:[\\p{XDigit}:]*"),
                HOST + " must be a bare name, like smtp.example.org. Give its port as BOUTLINE_MAIL_PORT.");
        require(EmailAddresses.isValid(from), "Set BOUTLINE_MAIL_FROM to the sender, like boutline@example.org.");
        require(
                publicUrl.matches("https?://\\S+"),
                "Links in mail need the server's public address. Set BOUTLINE_URL, like https://boutline.example.org.");
        require(
                user.isEmpty() == password.isEmpty(),
                "Set both BOUTLINE_MAIL_USER and BOUTLINE_MAIL_PASSWORD, or neither.");
        require(
                user.isEmpty() || security != Security.NONE,
                "With BOUTLINE_MAIL_SECURITY=none, the mail password would travel in the clear. Use starttls or tls.");
    }

    /** Empty unless a host is named: there is no default one. */
    public static Optional<MailServer> of(Map<String, String> environment) {
        UnaryOperator<String> given = name -> environment.getOrDefault(name, "").strip();
        return given.apply(HOST).isEmpty()
                ? Optional.empty()
                : Optional.of(new MailServer(given, environment.getOrDefault("BOUTLINE_MAIL_PASSWORD", "")));
    }

    String url(String path) {
        return publicUrl + path;
    }

    /** As plain text, so that nothing that a user wrote can become markup. */
    void send(String address, String subject, String text) throws MessagingException {
        Session session = Session.getInstance(properties());
        MimeMessage message = new MimeMessage(session);
        message.setFrom("Boutline <" + from + ">");
        message.setRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
        message.setSubject(subject.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "), "UTF-8");
        message.setHeader("Auto-Submitted", "auto-generated");
        message.setText(text, "UTF-8");
        message.saveChanges();
        try (Transport transport = session.getTransport("smtp")) {
            transport.connect(host, port, user.isEmpty() ? null : user, user.isEmpty() ? null : password);
            transport.sendMessage(message, message.getAllRecipients());
        }
    }

    @Override
    public String toString() {
        return host + ", port " + port + ", " + (security == Security.NONE ? "unencrypted" : "with " + security);
    }

    private Properties properties() {
        Properties properties = new Properties();
        // Without this, each message's id would name this machine and its user.
        properties.setProperty("mail.from", from);
        Map.of(
                        "ssl.enable",
                        security == Security.TLS,
                        "starttls.enable",
                        security == Security.STARTTLS,
                        "starttls.required",
                        security == Security.STARTTLS,
                        "ssl.checkserveridentity",
                        true,
                        // A server that hangs up once it has the mail must not get it again.
                        "quitwait",
                        false,
                        "localhost",
                        from.substring(from.indexOf('@') + 1),
                        "connectiontimeout",
                        PATIENCE.toMillis(),
                        "timeout",
                        PATIENCE.toMillis(),
                        "writetimeout",
                        PATIENCE.toMillis())
                .forEach((name, value) -> properties.setProperty("mail.smtp." + name, value.toString()));
        return properties;
    }

    private static Security security(String given) {
        return Arrays.stream(Security.values())
                .filter(each -> given.isEmpty() || each.name().equals(given.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("BOUTLINE_MAIL_SECURITY must be starttls, tls or none."));
    }

    private static int port(String given, Security security) {
        if (given.isEmpty()) {
            return security.usualPort;
        }
        require(
                given.matches("[1-9]\\d{0,4}") && Integer.parseInt(given) <= 65_535,
                "BOUTLINE_MAIL_PORT must be a number from 1 to 65535.");
        return Integer.parseInt(given);
    }

    private static void require(boolean holds, String cure) {
        if (!holds) {
            throw new BadInputException(cure);
        }
    }
}
