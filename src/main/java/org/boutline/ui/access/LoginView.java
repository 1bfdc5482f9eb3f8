package org.boutline.ui.access;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.boutline.server.access.web.ClientAddresses;
import org.boutline.server.access.web.OutsideSignIn;
import org.boutline.server.mail.ForgottenPasswords;
import org.boutline.server.mail.MailSetting;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;

/** The sign-in form. Quarkus checks what it posts. */
@Route(value = "login", autoLayout = false)
@PageTitle("Sign in · Boutline")
public class LoginView extends Div implements BeforeEnterObserver {
    @Inject
    OutsideSignIn outside;

    @Inject
    MailSetting mail;

    @Inject
    ForgottenPasswords forgotten;

    @Inject
    ClientAddresses clients;

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        if (SignedIn.caller().isPresent()) {
            event.forwardTo("");
            return;
        }
        LoginI18n words = LoginI18n.createDefault();
        words.getForm().setTitle("Sign in");
        words.getForm().setUsername("User name");
        words.getForm().setSubmit("Sign in");
        words.getErrorMessage().setTitle("That did not work");
        words.getErrorMessage()
                .setMessage("Check the user name and password. After five wrong tries, wait a few minutes.");
        words.getForm().setForgotPassword("Forgot your password?");
        if (!mail.isOn()) {
            words.setAdditionalInformation(
                    "Forgot your password? Your coordinator or administrator can send you a link.");
        }
        LoginForm form = new LoginForm(words);
        form.setAction("j_security_check");
        form.setForgotPasswordButtonVisible(mail.isOn());
        form.addForgotPasswordListener(_ -> askForLink());
        form.setError(event.getLocation().getQueryParameters().getParameters().containsKey("error"));
        Div card = Doorway.frame(this, form);
        if (outside.isConfigured()) {
            Anchor link = new Anchor("oidc", "Sign in with your institution");
            link.setRouterIgnore(true);
            link.addClassName("button");
            card.add(link);
        }
    }

    private void askForLink() {
        TextField who = Fields.wide(new TextField("User name or email address"));
        new FormDialog("Forgot your password?", who).ask("Mail me a link", () -> {
            var _ = forgotten.ask(who.getValue(), clients.current());
            new FormDialog(
                            "Check your mail",
                            Parts.muted(
                                    "If there is such an account, and it has an email address, a link is on its way."
                                            + " If none comes, ask your coordinator or administrator for one."))
                    .tell();
        });
    }
}
