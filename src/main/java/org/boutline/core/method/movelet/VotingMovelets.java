package org.boutline.core.method.movelet;

import org.boutline.core.method.Task;

/** Movelets voting (He et al. 2013, section 3.1). */
public final class VotingMovelets extends MoveletMethod {
    @Override
    public String id() {
        return "movelets-vote";
    }

    @Override
    public String title() {
        return "Movelets, placements voting";
    }

    @Override
    public String description() {
        return "Matches movelets at each placement separately. At each instant, the placement that is surest"
                + " decides.";
    }

    @Override
    Fusion fusion(Task task, Dictionary dictionary) {
        return new Fusion.Vote();
    }
}
