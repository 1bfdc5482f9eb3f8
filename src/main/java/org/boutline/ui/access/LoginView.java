package org.boutline.ui.access;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.boutline.server.access.web.OutsideSignIn;
import org.boutline.ui.kit.SignedIn;

/** The sign-in form. Quarkus checks what it posts. */
@Route(value = "login", autoLayout = false)
@PageTitle("Sign in · Boutline")
public class LoginView extends Div implements BeforeEnterObserver {
    @Inject
    OutsideSignIn outside;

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
        words.setAdditionalInformation("Forgot your password? Your coordinator or administrator can send you a link.");
        LoginForm form = new LoginForm(words);
        form.setAction("j_security_check");
        form.setForgotPasswordButtonVisible(false);
        form.setError(event.getLocation().getQueryParameters().getParameters().containsKey("error"));
        Div card = Doorway.frame(this, form);
        if (outside.isConfigured()) {
            Anchor link = new Anchor("oidc", "Sign in with your institution");
            link.setRouterIgnore(true);
            link.addClassName("button");
            card.add(link);
        }
    }
}
