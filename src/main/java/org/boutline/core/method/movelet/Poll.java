package org.boutline.core.method.movelet;

/** The votes for each sample in turn: every movelet that covers a sample votes for the activity of its match. */
final class Poll {
    private final Dictionary dictionary;
    private final int[] nearest;
    private final int[] votes;
    private int counted;

    Poll(Dictionary dictionary, int[] nearest, int classCount) {
        this.dictionary = dictionary;
        this.nearest = nearest;
        this.votes = new int[classCount];
    }

    int match(int movelet) {
        return nearest[movelet];
    }

    /** The votes by class. Samples must be asked for in rising order, and the array is reused. */
    int[] votesAt(int sample) {
        for (; counted <= sample; counted++) {
            if (counted < nearest.length) {
                votes[dictionary.labels()[nearest[counted]]]++;
            }
            if (counted >= dictionary.length()) {
                votes[dictionary.labels()[nearest[counted - dictionary.length()]]]--;
            }
        }
        return votes;
    }

    /** Ties go to the one listed first. */
    static int leader(int[] votes) {
        int leader = 0;
        for (int i = 1; i < votes.length; i++) {
            leader = votes[i] > votes[leader] ? i : leader;
        }
        return leader;
    }

    static double share(int[] votes, int choice) {
        int total = 0;
        for (int count : votes) {
            total += count;
        }
        return (double) votes[choice] / total;
    }
}
