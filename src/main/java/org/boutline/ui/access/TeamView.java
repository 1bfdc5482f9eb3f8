package org.boutline.ui.access;

import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.server.access.Links;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.access.Team;
import org.boutline.server.mail.LinkMails;
import org.boutline.server.mail.MailSetting;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SecretDialog;
import org.boutline.ui.kit.StudyScreen;

/** A study's members and their roles. */
@Route("studies/:study/team")
public class TeamView extends StudyScreen {
    @Inject
    Team team;

    @Inject
    Links links;

    @Inject
    MailSetting mail;

    @Inject
    LinkMails linkMails;

    public TeamView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        heading(
                "Team",
                "Coordinators run the study. Annotators see only their own work. PIs read everything, train models and export.",
                forCoordinators(
                        Parts.button("Add an existing account", this::addExisting),
                        Parts.primary("Invite someone", this::invite)));
        Listing<Team.Person> members = Listing.of(team.members(actor(), studyId()))
                .prose("Name", Team.Person::name)
                .text("User name", Team.Person::username)
                .text("Role", person -> person.role().title())
                .text(
                        "Certified",
                        person -> person.role() != Role.ANNOTATOR ? "" : person.certified() ? "Yes" : "Not yet");
        add(manages() ? members.menu(this::actions) : members);
        if (manages()) {
            showInvitations(links.invitations(actor(), studyId()));
        }
    }

    private void showInvitations(List<Links.OpenInvitation> open) {
        if (open.isEmpty()) {
            return;
        }
        add(Parts.card(
                "Open invitations",
                Parts.muted(
                        "Anyone who has one of these links can join. Revoke any that you do not expect to be used."),
                Listing.of(open)
                        .prose("Meant for", Links.OpenInvitation::note)
                        .text("Role", invitation -> invitation.role().title())
                        .text("Made by", Links.OpenInvitation::madeBy)
                        .text("Expires", invitation -> Formats.time(invitation.expiresAt(), zone()))
                        .part(
                                "",
                                "7rem",
                                invitation -> Parts.small(
                                        "Revoke",
                                        changing(() -> links.revokeInvitation(actor(), studyId(), invitation.id()))))));
    }

    private void actions(Team.Person person, Menu menu) {
        long id = person.accountId();
        for (Role role : Role.values()) {
            menu.itemIf(
                    role != person.role(),
                    "Make " + role.title(),
                    changing(() -> team.setRole(actor(), studyId(), id, role)));
        }
        menu.itemIf(
                        person.role() == Role.ANNOTATOR,
                        person.certified() ? "Take back certification" : "Certify without a test",
                        changing(() -> team.setCertified(actor(), studyId(), id, !person.certified())))
                .item(
                        "Reset password",
                        () -> SecretDialog.showLink(
                                "Password link for " + person.name(), links.resetPassword(actor(), id)))
                .itemIf(mail.isOn(), "Mail a password link", () -> {
                    linkMails.resetPassword(actor(), id);
                    Parts.notice("The link is on its way to " + person.name());
                })
                .item(
                        "Remove from the study",
                        () -> new FormDialog(
                                        "Remove " + person.name() + "?",
                                        Parts.muted(
                                                "They are signed out and lose access, and the invitations that they made end. Their labels stay; reassign their open tasks under Tasks."))
                                .askGravely("Remove", changing(() -> team.remove(actor(), studyId(), id))));
    }

    private void invite() {
        Select<Role> role = roles();
        TextField note = Fields.helped(new TextField("Meant for"), "Optional. It tells your open invitations apart.");
        TextField email = Fields.wide(Fields.helped(
                new TextField("Email address"), "Leave it empty to get a link that you pass on yourself."));
        email.setVisible(mail.isOn());
        new FormDialog("Invite someone", role, note, email).ask(mail.isOn() ? "Invite" : "Make a link", changing(() -> {
            if (email.getValue().isBlank()) {
                SecretDialog.showLink(
                        "Invitation link", links.invite(actor(), studyId(), role.getValue(), note.getValue()));
            } else {
                linkMails.invite(actor(), studyId(), role.getValue(), note.getValue(), email.getValue());
                Parts.notice("The invitation is on its way");
            }
        }));
    }

    private void addExisting() {
        TextField username = new TextField("User name");
        Select<Role> role = roles();
        new FormDialog("Add an existing account", username, role)
                .ask("Add", changing(() -> team.add(actor(), studyId(), username.getValue(), role.getValue())));
    }

    private static Select<Role> roles() {
        return Fields.select("Role", List.of(Role.values()), Role::title, Role.ANNOTATOR);
    }
}
