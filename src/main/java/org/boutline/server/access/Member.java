package org.boutline.server.access;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.Optional;
import org.boutline.server.Row;

/** An account's place in a study. */
@Entity
public class Member extends Row {
    public long studyId;
    public long accountId;

    @Enumerated(EnumType.STRING)
    public Role role;

    /** Has passed the study's reference tasks. */
    public boolean certified;

    public static Optional<Member> of(long studyId, long accountId) {
        return find("studyId = ?1 and accountId = ?2", studyId, accountId).firstResultOptional();
    }

    /** Adds the account to the study, unless it is a member already. */
    public static Member join(long studyId, long accountId, Role role) {
        return of(studyId, accountId).orElseGet(() -> {
            Member member = new Member();
            member.studyId = studyId;
            member.accountId = accountId;
            member.role = role;
            member.persist();
            return member;
        });
    }
}
