package org.boutline.server.mail;

import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.eclipse.microprofile.config.ConfigProvider;

/** Whether this process has a mail server. Only the one that serves the pages sends mail, so workers need no setting. */
@ApplicationScoped
public class MailSetting {
    private Optional<MailServer> server = Optional.empty();

    @PostConstruct
    void read() {
        if (ConfigProvider.getConfig()
                .getOptionalValue("boutline.command", String.class)
                .filter("serve"::equals)
                .isPresent()) {
            server = MailServer.of(System.getenv());
        }
    }

    public boolean isOn() {
        return server().isPresent();
    }

    Optional<MailServer> server() {
        return server;
    }

    void require() {
        if (!isOn()) {
            throw Refusal.conflict("This server sends no mail. Its administrator can set BOUTLINE_MAIL_HOST.");
        }
    }
}
