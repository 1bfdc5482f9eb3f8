package org.boutline.ui.access;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.boutline.server.access.Account;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Credential;
import org.boutline.server.access.Credentials;
import org.boutline.server.mail.MailSetting;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Screen;
import org.boutline.ui.kit.SecretDialog;
import org.boutline.ui.kit.Unsaved;

/** One's own name, address, password and API tokens. */
@Route("account")
public class AccountView extends Screen {
    private static final int NEVER = 0;

    @Inject
    Accounts accounts;

    @Inject
    MailSetting mail;

    @Inject
    Credentials credentials;

    @Override
    protected void build() {
        Account account = accounts.own(actor());
        heading("Account", "You are signed in as " + account.username + ".");
        TextField name = Fields.text("Full name", account.fullName);
        Div profile = Unsaved.form(Parts.row(name, Parts.button("Save name", changing(() -> {
            accounts.rename(actor(), name.getValue());
            Parts.notice("Saved");
        }))));
        if (accounts.hasPassword(account)) {
            profile.add(Parts.button("Change password", this::changePassword));
        }
        add(Parts.card("Profile", profile));
        if (mail.isOn() || !account.email.isEmpty()) {
            add(mailCard(account));
        }
        List<Credential> tokens = credentials.tokens(actor());
        Div card = Parts.card(
                "API tokens",
                Parts.muted(
                        "A token lets a script act as you. Resetting your password by a link ends all your tokens. The API is described at /q/openapi."));
        if (!tokens.isEmpty()) {
            card.add(Listing.of(tokens)
                    .prose("Name", token -> token.name)
                    .text("Made (UTC)", token -> Formats.time(token.createdAt, ZoneOffset.UTC))
                    .text("Expires (UTC)", AccountView::expiry)
                    .part(
                            "",
                            "7rem",
                            token ->
                                    Parts.small("Revoke", changing(() -> credentials.revokeToken(actor(), token.id)))));
        }
        card.add(Parts.row(Parts.button("New token", this::newToken)));
        add(card);
    }

    private Div mailCard(Account account) {
        Checkbox notices = new Checkbox("Tell me of returned tasks and finished runs", account.wantsNotices, change -> {
            accounts.wantNotices(actor(), change.getValue());
            Parts.notice("Saved");
        });
        notices.setVisible(!account.email.isEmpty());
        return Parts.card(
                "Mail",
                Parts.muted(
                        account.email.isEmpty()
                                ? "With an email address, you get notices and can reset a forgotten password yourself."
                                : "Notices and password links go to " + account.email + "."),
                notices,
                Parts.row(Parts.button(
                        account.email.isEmpty() ? "Add an address" : "Change the address",
                        () -> changeEmail(account))));
    }

    private void changeEmail(Account account) {
        TextField email = Fields.helped(Fields.text("Email address", account.email), "Leave it empty for none");
        PasswordField password = new PasswordField("Your password");
        password.setVisible(accounts.hasPassword(account));
        new FormDialog(
                        "Your email address",
                        email,
                        password,
                        Parts.muted("Check its spelling: whoever reads mail there can reset your password."))
                .ask("Save", changing(() -> accounts.changeEmail(actor(), email.getValue(), password.getValue())));
    }

    private void changePassword() {
        PasswordField current = new PasswordField("Current password");
        PasswordField chosen = Doorway.newPassword("New password");
        new FormDialog("Change password", current, chosen, Parts.muted("This signs you out everywhere."))
                .ask("Change", () -> {
                    accounts.changePassword(actor(), current.getValue(), chosen.getValue());
                    UI.getCurrent().getPage().setLocation("login");
                });
    }

    private void newToken() {
        TextField name = Fields.wide(new TextField("What it is for"));
        Select<Integer> days = Fields.select(
                "Expires",
                List.of(7, 30, 90, 365, NEVER),
                count -> count == NEVER ? "Never" : "In " + count + " days",
                90);
        new FormDialog("New API token", name, days)
                .ask(
                        "Create",
                        changing(() -> SecretDialog.show(
                                "Your token",
                                "Send it in the header “Authorization: Bearer …”. It cannot be shown again.",
                                credentials.createToken(
                                        actor(),
                                        name.getValue(),
                                        days.getValue() == NEVER
                                                ? null
                                                : Instant.now().plus(Duration.ofDays(days.getValue()))))));
    }

    private static String expiry(Credential token) {
        return token.expiresAt == null
                ? "Never"
                : (token.hasExpired() ? "Expired " : "") + Formats.time(token.expiresAt, ZoneOffset.UTC);
    }
}
