package org.boutline.ui.access;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.textfield.TextField;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import org.boutline.server.mail.MailQueue;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Live;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;

/** The mail server, and the mail that has not gone out. */
final class MailCard extends Div {
    private final MailQueue queue;
    private final Div unsent = Parts.div("stack");
    private List<MailQueue.Entry> shown = List.of();
    private boolean following;

    MailCard(MailQueue queue, String ownAddress) {
        this.queue = queue;
        addClassName("card");
        Optional<String> server = queue.server(SignedIn.actor());
        add(new H2("Mail"));
        if (server.isEmpty()) {
            add(Parts.muted(
                    "No mail server is set, so Boutline sends no mail. To change that, set BOUTLINE_MAIL_HOST."));
            return;
        }
        add(
                Parts.muted("Sent through " + server.get() + "."),
                unsent,
                Parts.row(Parts.button("Send a test mail", () -> askTest(ownAddress))));
        show(queue.unsent(SignedIn.actor()));
        follow();
    }

    private void askTest(String ownAddress) {
        TextField address = Fields.wide(Fields.text("Email address", ownAddress));
        new FormDialog("Send a test mail", address).ask("Send", () -> {
            queue.sendTest(SignedIn.actor(), address.getValue());
            follow();
        });
    }

    /** Until each has had its attempt. */
    private void follow() {
        if (update() && !following) {
            following = true;
            Live.follow(this, () -> {
                following = update();
                return following;
            });
        }
    }

    private boolean update() {
        List<MailQueue.Entry> now = queue.unsent(SignedIn.actor());
        if (!now.equals(shown)) {
            show(now);
        }
        return now.stream().anyMatch(mail -> mail.problem().isEmpty());
    }

    private void show(List<MailQueue.Entry> mails) {
        shown = mails;
        unsent.removeAll();
        if (mails.isEmpty()) {
            unsent.add(Parts.callout("The mail server has taken every mail.", Parts.Tone.GOOD));
        }
        mails.forEach(mail -> unsent.add(line(mail)));
        if (mails.stream().anyMatch(mail -> !mail.problem().isEmpty())) {
            unsent.add(Parts.row(Parts.button("Try them again now", () -> {
                queue.retryNow(SignedIn.actor());
                follow();
            })));
        }
    }

    private Component line(MailQueue.Entry mail) {
        String what = mail.what() + " to " + mail.address() + ", from " + Formats.time(mail.since(), ZoneOffset.UTC)
                + " UTC: ";
        if (mail.problem().isEmpty()) {
            return Parts.callout(what + "sending…", Parts.Tone.INFO);
        }
        return Parts.callout(
                what + (mail.givenUp() ? "refused" : "not sent yet, and will be tried again") + ".\n" + mail.problem(),
                mail.givenUp() ? Parts.Tone.BAD : Parts.Tone.WARNING,
                Parts.small("Drop", () -> {
                    queue.drop(SignedIn.actor(), mail.id());
                    follow();
                }));
    }
}
