package org.boutline.core.simulation;

import java.util.Locale;
import org.boutline.core.study.Activity;

/** The activities that can be simulated, each as a posture and a rhythm at the hip and at the wrist. */
public enum Motion {
    LYING(Activity.State.STATIC, "lying", 0, 85, 0, 75, 0, 0),
    SITTING(Activity.State.STATIC, "sitting", 0, 28, 0, 65, 0, 0),
    STANDING(Activity.State.STATIC, "upright", 0, 4, 0, 40, 0, 0),
    WALKING(Activity.State.DYNAMIC, "upright", 1.8, 5, 0.3, 15, 0.2, 1.3),
    STAIRS(Activity.State.DYNAMIC, "upright", 1.62, 13, 0.33, 22, 0.2, 0.4),
    RUNNING(Activity.State.DYNAMIC, "upright", 2.7, 10, 0.9, 70, 1.0, 2.9),
    CYCLING(Activity.State.DYNAMIC, "sitting", 1.2, 33, 0.09, 55, 0.03, 5);

    /** @param tiltDegrees from upright */
    record Site(double tiltDegrees, double swingG) {}

    private final Activity.State state;
    private final String group;
    final double rhythmHz;
    final double speedMps;
    private final double hipTilt;
    private final double hipSwing;
    private final double wristTilt;
    private final double wristSwing;

    Motion(
            Activity.State state,
            String group,
            double rhythmHz,
            double hipTilt,
            double hipSwing,
            double wristTilt,
            double wristSwing,
            double speedMps) {
        this.state = state;
        this.group = group;
        this.rhythmHz = rhythmHz;
        this.hipTilt = hipTilt;
        this.hipSwing = hipSwing;
        this.wristTilt = wristTilt;
        this.wristSwing = wristSwing;
        this.speedMps = speedMps;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Activity activity() {
        return new Activity(label(), Activity.DEFAULT_LAYER, state, group);
    }

    Site at(boolean wrist) {
        return wrist ? new Site(wristTilt, wristSwing) : new Site(hipTilt, hipSwing);
    }
}
