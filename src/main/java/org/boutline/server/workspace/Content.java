package org.boutline.server.workspace;

import java.util.ArrayList;
import java.util.List;
import org.boutline.core.time.Interval;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Scope;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;
import org.boutline.server.team.Difference;
import org.boutline.server.workspace.Workspace.Predictions;
import org.boutline.server.workspace.Workspace.Reference;
import org.jspecify.annotations.Nullable;

/** The part of a workspace that depends on its purpose, as it is gathered. */
final class Content {
    final Scope scope;
    final Scheme scheme;
    Interval limit = Interval.ALWAYS;

    @Nullable
    LabelSet edited;

    List<LabelledBout> own = List.of();
    final List<Reference> references = new ArrayList<>();
    final List<Predictions> predictions = new ArrayList<>();
    final List<Difference> differences = new ArrayList<>();
    final List<Workspace.LabelInfo> extraLabels = new ArrayList<>();

    Content(Scope scope) {
        this.scope = scope;
        this.scheme = Scheme.of(scope.subject().studyId);
    }

    Subject subject() {
        return scope.subject();
    }
}
