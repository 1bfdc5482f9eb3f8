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
import org.boutline.server.mail.LinkMails;
import org.boutline.server.mail.MailQueue;
import org.boutline.server.mail.MailSetting;
import org.boutline.ui.kit.ErasureNotice;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.JobList;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Screen;
import org.boutline.ui.kit.SecretDialog;

/** The whole server's accounts, mail, workers and jobs. */
@Route("administration")
public class AdministrationView extends Screen {
    @Inject
    Erasures erasures;

    @Inject
    Accounts accounts;

    @Inject
    Links links;

    @Inject
    MailSetting mail;

    @Inject
    MailQueue mailQueue;

    @Inject
    LinkMails linkMails;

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
                        .prose("Email address", account -> account.email)
                        .text(
                                "Standing",
                                account -> account.disabled ? "Disabled" : account.admin ? "Administrator" : "User")
                        .menu((account, menu) -> menu.item("Make a password link", () -> passwordLink(account))
                                .itemIf(
                                        mail.isOn() && !account.email.isEmpty(),
                                        "Mail a password link",
                                        changing(() -> mailLink(account)))
                                .item("Change the email address", () -> changeEmail(account))
                                .item(
                                        account.admin ? "Make an ordinary user" : "Make an administrator",
                                        changing(() -> accounts.setStanding(
                                                actor(), account.id, !account.admin, account.disabled)))
                                .item(
                                        account.disabled ? "Enable" : "Disable",
                                        changing(() -> accounts.setStanding(
                                                actor(), account.id, account.admin, !account.disabled))))));
        add(new MailCard(mailQueue, accounts.own(actor()).email));
        add(Parts.card("Jobs of all studies", JobList.of(jobs, jobs.recent(actor()), worker.alive(), ZoneOffset.UTC)));
    }

    private void create() {
        TextField username = new TextField("User name");
        TextField name = new TextField("Full name");
        TextField email = Fields.helped(new TextField("Email address"), "Optional. The password link is mailed to it.");
        email.setVisible(mail.isOn());
        new FormDialog("New account", username, name, email).ask("Create", changing(() -> {
            Account account = accounts.create(actor(), username.getValue(), name.getValue(), email.getValue());
            if (account.email.isEmpty()) {
                passwordLink(account);
            } else {
                mailLink(account);
            }
        }));
    }

    private void changeEmail(Account account) {
        TextField email = Fields.wide(Fields.text("Email address", account.email));
        new FormDialog("The address of " + account.username, email)
                .ask("Save", changing(() -> accounts.setEmail(actor(), account.id, email.getValue())));
    }

    private void mailLink(Account account) {
        linkMails.resetPassword(actor(), account.id);
        Parts.notice("The link is on its way to " + account.email);
    }

    private void passwordLink(Account account) {
        SecretDialog.showLink("Password link for " + account.username, links.resetPassword(actor(), account.id));
    }
}
