package org.boutline.core.method.movelet;

import org.boutline.core.method.Task;

/** Movelets at one placement (He et al. 2013, section 2). */
public final class Movelets extends MoveletMethod {
    @Override
    public String id() {
        return "movelets";
    }

    @Override
    public String title() {
        return "Movelets";
    }

    @Override
    public String description() {
        return "Keeps a few seconds of each activity as a dictionary, and gives every second of signal the"
                + " activity of its nearest match. It needs very few labels and can show each match. It works"
                + " best with a person's own examples, on one placement.";
    }

    @Override
    public boolean combinesPlacements() {
        return false;
    }

    @Override
    Fusion fusion(Task task, Dictionary dictionary) {
        return new Fusion.Expanded(new float[] {1});
    }
}
