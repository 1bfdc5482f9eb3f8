package org.boutline.server.annotation;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.List;
import java.util.Optional;
import org.boutline.core.study.LabelSource;
import org.boutline.server.Row;
import org.jspecify.annotations.Nullable;

/** The bouts of one source, over all of a study's subjects. */
@Entity
public class LabelSet extends Row {
    public long studyId;

    @Enumerated(EnumType.STRING)
    public LabelSource source;

    public String name;
    public @Nullable Long accountId;

    public static LabelSet get(long id) {
        return get(LabelSet.class, id);
    }

    public static List<LabelSet> of(long studyId) {
        return list("studyId = ?1 order by id", studyId);
    }

    public static Optional<LabelSet> first(long studyId, LabelSource source) {
        return find("studyId = ?1 and source = ?2 order by id", studyId, source).firstResultOptional();
    }

    public static LabelSet add(long studyId, LabelSource source, String name, @Nullable Long accountId) {
        LabelSet set = new LabelSet();
        set.studyId = studyId;
        set.source = source;
        set.name = name;
        set.accountId = accountId;
        set.persist();
        return set;
    }

    public boolean belongsTo(long account) {
        return accountId != null && accountId == account;
    }
}
