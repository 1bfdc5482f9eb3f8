package org.boutline.server.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Account;
import org.boutline.server.access.Actor;
import org.boutline.server.access.EmailAddresses;
import org.boutline.server.access.Links;
import org.boutline.server.access.MailedLinks;
import org.boutline.server.access.Role;
import org.boutline.server.study.Study;

/** Mails invitations and password links, for those who may make them. */
@ApplicationScoped
@Transactional
public class LinkMails {
    private static final String ONCE = "It works once, within " + Links.LIFETIME.toDays() + " days:";

    @Inject
    MailSetting setting;

    @Inject
    Links links;

    @Inject
    MailedLinks mailed;

    /** An account that is made from the invitation gets this address. */
    public void invite(Actor actor, long studyId, Role role, String note, String typedAddress) {
        setting.require();
        String address = EmailAddresses.optional(typedAddress);
        if (address.isEmpty()) {
            throw new BadInputException("Fill in the email address.");
        }
        long linkId = mailed.takeOver(links.invite(actor, studyId, role, note), address);
        String study = Study.get(studyId).name;
        Mail mail = Mail.queue(
                Mail.Kind.INVITATION,
                address,
                "Invitation to the study " + study,
                nameOf(actor) + " invites you to the study “" + study + "” in Boutline, as " + role.title()
                        + ".\n\nFollow this link to join. " + ONCE);
        mail.linkId = linkId;
        mail.studyId = studyId;
    }

    public void resetPassword(Actor actor, long accountId) {
        setting.require();
        String path = links.resetPassword(actor, accountId);
        Account account = Row.get(Account.class, accountId);
        if (account.email.isEmpty()) {
            throw Refusal.conflict(account.displayName() + " has no email address. Pass the link on yourself.");
        }
        Mail mail = Mail.queue(
                Mail.Kind.PASSWORD,
                account.email,
                "Choose your Boutline password",
                nameOf(actor) + " has made you a link for choosing the password of " + account.username + ". " + ONCE);
        mail.linkId = mailed.takeOver(path, account.email);
    }

    private static String nameOf(Actor actor) {
        return Row.get(Account.class, actor.accountId()).displayName();
    }
}
