package org.boutline.ui.protocol;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;

/** The running time of a step or a rest, which ticks and beeps in the browser. */
@Tag("step-clock")
@JsModule("./protocol/step-clock.ts")
final class StepClock extends Component {
    /** @param beepSeconds 0 for silence */
    StepClock(double elapsedSeconds, double targetSeconds, double beepSeconds) {
        getElement()
                .setProperty("elapsedSeconds", elapsedSeconds)
                .setProperty("targetSeconds", targetSeconds)
                .setProperty("beepSeconds", beepSeconds);
    }
}
