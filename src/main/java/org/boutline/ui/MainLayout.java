package org.boutline.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.applayout.AppLayout;
import com.vaadin.flow.component.applayout.DrawerToggle;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.menubar.MenuBarVariant;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Layout;
import com.vaadin.flow.server.VaadinSession;
import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Credentials;
import org.boutline.server.access.Right;
import org.boutline.server.access.web.Caller;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Study;
import org.boutline.ui.help.HelpLink;
import org.boutline.ui.kit.Immersive;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.kit.Unsaved;

/** The frame around every page: where you are, where you can go, and who you are. */
@Layout
@JsModule("./page/every-page.ts")
public class MainLayout extends AppLayout implements AfterNavigationObserver {
    @Inject
    Studies studies;

    @Inject
    Accounts accounts;

    @Inject
    Credentials credentials;

    private final Div place = Parts.div("place");
    private final Div drawer = Parts.div("drawer");
    private final Anchor skip = new Anchor("", "Skip to the content");
    private final HelpLink help = new HelpLink();
    private boolean immersed;

    @PostConstruct
    void build() {
        Button theme = new Button(
                VaadinIcon.ADJUST.create(),
                click -> click.getSource()
                        .getElement()
                        .executeJs(
                                "showTheme(document.documentElement.style.colorScheme === 'dark' ? 'light' : 'dark')"));
        theme.addThemeVariants(ButtonVariant.LUMO_TERTIARY);
        theme.setAriaLabel("Switch between light and dark");
        theme.setTooltipText("Light or dark");
        Menu account = new Menu(SignedIn.caller()
                        .map(caller -> accounts.own(caller.actor()).displayName())
                        .orElse(""))
                .item("Account and API tokens", () -> Parts.go("account"))
                .item("Sign out", () -> Unsaved.leave(this::signOut));
        account.addThemeVariants(MenuBarVariant.LUMO_TERTIARY);
        Anchor brand = Parts.link("", new Image("logo.svg", ""), new Span("Boutline"));
        brand.addClassName("brand");
        brand.setAriaLabel("Boutline: your studies");
        DrawerToggle toggle = new DrawerToggle();
        toggle.setAriaLabel("Show or hide the navigation");
        skip.addClassName("skip");
        account.addClassName("account");
        addToNavbar(skip, toggle, brand, place, help, theme, account);
        addToDrawer(drawer);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        skip.setHref(event.getLocation().getPathWithQueryParameters() + "#content");
        help.about(getContent());
        place.removeAll();
        drawer.removeAll();
        if (SignedIn.caller().isEmpty()) {
            return;
        }
        Optional<Studies.Membership> here = membership(event.getLocation().getSegments());
        here.ifPresent(membership -> {
            Study study = membership.study();
            place.add(
                    Parts.link("studies/" + study.id, study.name),
                    Parts.badge(membership.role().title(), Parts.Tone.PLAIN));
            if (study.simulated) {
                place.add(Parts.badge("Simulated data", Parts.Tone.WARNING));
            }
        });
        drawer.add(here.filter(membership -> membership.study().ready)
                .map(Navigation::within)
                .orElseGet(() -> Navigation.outside(accounts.own(SignedIn.actor()).admin)));
        boolean immersive = getContent() instanceof Immersive;
        if (!immersive) {
            place.add(new EditCourier(SignedIn.actor()));
        }
        if (immersive != immersed) {
            getElement().executeJs("this.drawerOpened = $0 && !this.overlay", !immersive);
            immersed = immersive;
        }
    }

    private Optional<Studies.Membership> membership(List<String> path) {
        try {
            return path.size() > 1
                            && path.getFirst().equals("studies")
                            && path.get(1).matches("\\d{1,18}")
                    ? Optional.of(studies.open(SignedIn.actor(), Long.parseLong(path.get(1)), Right.ENTER))
                    : Optional.empty();
        } catch (Refusal outsider) {
            return Optional.empty();
        }
    }

    private void signOut() {
        Gate.forget(VaadinSession.getCurrent());
        SignedIn.caller().map(Caller::session).ifPresent(credentials::closeSession);
        UI.getCurrent().getPage().setLocation("login");
    }
}
