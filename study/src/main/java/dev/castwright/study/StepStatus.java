package dev.castwright.study;

import dev.castwright.analysis.result.DesignStep;
import java.util.Locale;

/**
 * How one step of the work stands.
 *
 * @param result a few words with lengths in millimetres, or empty if it has not been worked out
 */
public record StepStatus(DesignStep step, State state, String result) {
    /** A step is done, and neither proposed nor decided, if there is nothing in it to choose. */
    public enum State {
        TO_DO,
        PROPOSED,
        DECIDED,
        DONE,
        OUT_OF_DATE,
        IN_TROUBLE;

        /** In lower case. */
        public String words() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** Whether it is still to be worked out, for the decisions as they are. */
    public boolean isLeft() {
        return state == State.TO_DO || state == State.OUT_OF_DATE;
    }
}
