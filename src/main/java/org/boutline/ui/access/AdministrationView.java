package org.boutline.ui.access;

import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.ZoneOffset;
import java.util.List;
import org.boutline.server.Version;
import org.boutline.server.access.Account;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Links;
import org.boutline.server.blob.Erasures;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Worker;
import org.boutline.ui.kit.ErasureNotice;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.JobList;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Screen;
import org.boutline.ui.kit.SecretDialog;

/** The whole server's accounts, workers and jobs. */
@Route("administration")
public class AdministrationView extends Screen {
    @Inject
    Erasures erasures;

    @Inject
    Accounts accounts;

    @Inject
    Links links;

    @Inject
    Jobs jobs;

    @Inject
    Worker worker;

    @Override
    protected void build() {
        List<Account> all = accounts.list(actor());
        heading(
                "Administration",
                "Boutline " + Version.CURRENT + ". Administrators can open every study.",
                Parts.primary("New account", this::create));
        add(ErasureNotice.of(erasures.waitingSince(actor()), ZoneOffset.UTC));
        add(Parts.card(
                "Accounts",
                Listing.of(all)
                        .text("User name", account -> account.username)
                        .prose("Full name", account -> account.fullName)
                        .text(
                                "Standing",
                                account -> account.disabled ? "Disabled" : account.admin ? "Administrator" : "User")
                        .menu((account, menu) -> menu.item("Make a password link", () -> passwordLink(account))
                                .item(
                                        account.admin ? "Make an ordinary user" : "Make an administrator",
                                        changing(() -> accounts.setStanding(
                                                actor(), account.id, !account.admin, account.disabled)))
                                .item(
                                        account.disabled ? "Enable" : "Disable",
                                        changing(() -> accounts.setStanding(
                                                actor(), account.id, account.admin, !account.disabled))))));
        add(Parts.card("Jobs of all studies", JobList.of(jobs, jobs.recent(actor()), worker.alive(), ZoneOffset.UTC)));
    }

    private void create() {
        TextField username = new TextField("User name");
        TextField name = new TextField("Full name");
        new FormDialog("New account", username, name)
                .ask(
                        "Create",
                        changing(() -> passwordLink(accounts.create(actor(), username.getValue(), name.getValue()))));
    }

    private void passwordLink(Account account) {
        SecretDialog.showLink("Password link for " + account.username, links.resetPassword(actor(), account.id));
    }
}
