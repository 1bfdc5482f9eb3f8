package org.boutline.server.clock;

import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.server.annotation.LabelledBout;

/**
 * What a change of clock does to the times on a device.
 *
 * @param reach the time that the device covers before the change
 */
record Shift(DeviceClock from, DeviceClock to, Interval reach) {
    /** Where the sample that was at this time comes to lie. */
    long of(long us) {
        return to.toStudyUs(from.toDeviceUs(us));
    }

    /** Whether most of the bout lies on the device. A bout is never cut in two. */
    boolean takes(LabelledBout bout) {
        return reach.contains(bout.startUs() + bout.span().lengthUs() / 2);
    }

    LabelledBout of(LabelledBout bout) {
        long startUs = of(bout.startUs());
        return new LabelledBout(
                bout.label(), startUs, Math.max(startUs + 1, of(bout.endUs())), bout.origin(), bout.comment());
    }

    /** An end of a task that lies on the device moves with it. One beyond stays, unless the device's time passes it. */
    Interval ofTask(Interval task, Interval moving) {
        if (!task.overlaps(moving)) {
            return task;
        }
        return new Interval(
                task.startUs() >= moving.startUs()
                        ? of(task.startUs())
                        : Math.min(task.startUs(), of(moving.startUs())),
                task.endUs() <= moving.endUs() ? of(task.endUs()) : Math.max(task.endUs(), of(moving.endUs())));
    }

    Shift back() {
        return new Shift(to, from, new Interval(of(reach.startUs()), of(reach.endUs())));
    }
}
