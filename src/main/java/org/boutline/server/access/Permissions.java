package org.boutline.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.boutline.server.Row;

/** The one place that decides who may do what. Administrators act as coordinators wherever they have no other role. */
@ApplicationScoped
@Transactional
public class Permissions {
    public Role require(Actor actor, long studyId, Right right) {
        Role role = role(actor, studyId).orElseThrow(Refusal::notFound);
        if (!role.may(right)) {
            throw Refusal.forbidden("This is for " + right.holders() + ". A coordinator can change your role.");
        }
        return role;
    }

    public Optional<Role> role(Actor actor, long studyId) {
        Account account = active(actor);
        return Member.of(studyId, account.id)
                .map(member -> member.role)
                .or(() -> account.admin ? Optional.of(Role.COORDINATOR) : Optional.empty());
    }

    public boolean isAdmin(Actor actor) {
        return active(actor).admin;
    }

    public void requireAdmin(Actor actor) {
        if (!isAdmin(actor)) {
            throw Refusal.forbidden("This is for administrators.");
        }
    }

    private static Account active(Actor actor) {
        Account account = Row.get(Account.class, actor.accountId());
        if (account.disabled) {
            throw Refusal.notSignedIn();
        }
        return account;
    }
}
