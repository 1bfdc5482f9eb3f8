package org.boutline.core.agreement;

import java.util.Arrays;

/** The instants at which annotators are compared. */
@FunctionalInterface
public interface Units {
    /** How many lie before this time, counted from any fixed origin. */
    long before(long us);

    /** The middles of epochs that follow each other from 1970 on. */
    static Units epochs(long epochUs) {
        return us -> Math.ceilDiv(us - epochUs / 2, epochUs);
    }

    /** These instants, such as those of images, which must be sorted and distinct. */
    static Units at(long[] timesUs) {
        return us -> {
            int found = Arrays.binarySearch(timesUs, us);
            return found >= 0 ? found : -found - 1;
        };
    }
}
