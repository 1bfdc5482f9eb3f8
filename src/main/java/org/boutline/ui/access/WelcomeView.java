package org.boutline.ui.access;

import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.PageTitle;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.boutline.server.Refusal;
import org.boutline.server.access.Links;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;

/** Where a one-time link leads: accepting an invitation, or choosing a password. */
@Route(value = Links.PATH + ":secret", autoLayout = false)
@PageTitle("Welcome · Boutline")
public class WelcomeView extends Div implements BeforeEnterObserver {
    @Inject
    Links links;

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        String secret = event.getRouteParameters().get("secret").orElse("");
        try {
            switch (links.offer(secret)) {
                case Links.NewPassword(String username) -> choosePassword(secret, username);
                case Links.Invitation invitation -> accept(secret, invitation);
            }
        } catch (Refusal spent) {
            Doorway.frame(
                    this,
                    new H2("This link no longer works"),
                    Parts.muted(Parts.explain(spent)),
                    Parts.linkButton("login", "Sign in"));
        }
    }

    private void choosePassword(String secret, String username) {
        PasswordField password = Doorway.newPassword("New password");
        Button save = Parts.primary("Set the password", () -> {
            links.setPassword(secret, password.getValue());
            done(username);
        });
        save.addClickShortcut(Key.ENTER);
        Doorway.frame(
                this, new H2("Choose a password"), Parts.muted("Your user name is " + username + "."), password, save);
    }

    private void accept(String secret, Links.Invitation invitation) {
        Div card = Doorway.frame(
                this,
                new H2("Join " + invitation.studyName()),
                Parts.muted("You are invited as " + invitation.role().title() + "."));
        if (SignedIn.caller().isPresent()) {
            card.add(Parts.primary(
                    "Join as " + SignedIn.actor().username(),
                    () -> Parts.go("studies/" + links.accept(SignedIn.actor(), secret))));
            return;
        }
        TextField name = new TextField("Full name");
        TextField username = new TextField("User name");
        PasswordField password = Doorway.newPassword("Password");
        Button join = Parts.primary(
                "Create my account",
                () -> done(links.register(secret, username.getValue(), name.getValue(), password.getValue())
                        .username()));
        join.addClickShortcut(Key.ENTER);
        card.add(
                name,
                username,
                password,
                join,
                Parts.muted("If you have an account already, sign in first and open this link again."));
    }

    private void done(String username) {
        Anchor signIn = new Anchor("login", "Sign in");
        signIn.setRouterIgnore(true);
        signIn.addClassName("button");
        Doorway.frame(
                this, new H2("All set"), Parts.muted("Sign in as " + username + " with your new password."), signIn);
    }
}
