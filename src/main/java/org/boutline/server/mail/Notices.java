package org.boutline.server.mail;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.boutline.server.Row;
import org.boutline.server.access.Account;
import org.boutline.server.access.Permissions;
import org.boutline.server.study.Study;

/** Tells a member by mail that something in their study waits for them, if they have an address and want that. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class Notices {
    @Inject
    MailSetting setting;

    @Inject
    Permissions permissions;

    /**
     * @param news such as "Run 3 has finished". Mail cannot be erased, so it must hold nothing of any subject, nor
     *     anything that a user wrote about one
     * @param page within the study
     */
    public void tell(long accountId, long studyId, String news, String page) {
        Account account = Row.get(Account.class, accountId);
        if (setting.isOn()
                && account.wantsNotices
                && !account.email.isEmpty()
                && !account.disabled
                && permissions.role(account.actor(), studyId).isPresent()) {
            String study = Study.get(studyId).name;
            Mail mail = Mail.queue(
                    Mail.Kind.NOTICE, account.email, news + ": " + study, news + " in the study “" + study + "”.");
            mail.path = "studies/" + studyId + "/" + page;
            mail.studyId = studyId;
        }
    }
}
