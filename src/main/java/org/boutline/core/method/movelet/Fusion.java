package org.boutline.core.method.movelet;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How placements are combined (He et al. 2013, section 3.1): which searches are made, and how their votes decide. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Fusion.Expanded.class, name = "expanded"),
    @JsonSubTypes.Type(value = Fusion.Vote.class, name = "vote"),
    @JsonSubTypes.Type(value = Fusion.Grouped.class, name = "tree")
})
sealed interface Fusion {
    List<Ballot> ballots(Dictionary dictionary, List<String> placements);

    /** Decides one sample from its votes, by ballot and then by class. */
    Verdict decide(int[][] votes);

    /** The group of each class, if groups are decided first; otherwise empty. */
    default List<String> groups() {
        return List.of();
    }

    record Verdict(int label, double confidence) {}

    /** One search by the weighted sum of the placements' distances. With one placement, this is the basic method. */
    record Expanded(float[] weights) implements Fusion {
        @Override
        public List<Ballot> ballots(Dictionary dictionary, List<String> placements) {
            return List.of(new Ballot(String.join(" + ", placements), dictionary, 0, weights));
        }

        @Override
        public Verdict decide(int[][] votes) {
            int label = Poll.leader(votes[0]);
            return new Verdict(label, Poll.share(votes[0], label));
        }
    }

    /** The placement whose leader has the most votes decides; among equals, the leader with more votes in all. */
    record Vote() implements Fusion {
        @Override
        public List<Ballot> ballots(Dictionary dictionary, List<String> placements) {
            return IntStream.range(0, placements.size())
                    .mapToObj(i -> Ballot.ofPlacement(placements.get(i), dictionary, i))
                    .toList();
        }

        @Override
        public Verdict decide(int[][] votes) {
            int[] totals = new int[votes[0].length];
            int[] leads = new int[totals.length];
            for (int[] placement : votes) {
                int leader = Poll.leader(placement);
                leads[leader] = Math.max(leads[leader], placement[leader]);
                for (int label = 0; label < totals.length; label++) {
                    totals[label] += placement[label];
                }
            }
            int winner = 0;
            for (int label = 1; label < totals.length; label++) {
                if (leads[label] > leads[winner] || (leads[label] == leads[winner] && totals[label] > totals[winner])) {
                    winner = label;
                }
            }
            return new Verdict(winner, Poll.share(totals, winner));
        }
    }

    /**
     * The first placement picks the group, and the last picks among that group's chapters.
     *
     * @param taught the groups that have a chapter
     */
    record Grouped(List<String> groups, List<String> taught) implements Fusion {
        @Override
        public List<Ballot> ballots(Dictionary dictionary, List<String> placements) {
            List<Ballot> ballots = new ArrayList<>(
                    List.of(Ballot.ofPlacement(placements.getFirst() + ", for the group", dictionary, 0)));
            for (String group : taught) {
                ballots.add(Ballot.ofPlacement(
                        placements.getLast() + ", within " + group,
                        dictionary.only(label -> groups.get(label).equals(group)),
                        placements.size() - 1));
            }
            return ballots;
        }

        @Override
        public Verdict decide(int[][] votes) {
            int[] byGroup = new int[taught.size()];
            for (int label = 0; label < groups.size(); label++) {
                if (votes[0][label] > 0) {
                    byGroup[taught.indexOf(groups.get(label))] += votes[0][label];
                }
            }
            int group = Poll.leader(byGroup);
            int label = Poll.leader(votes[1 + group]);
            return new Verdict(label, Poll.share(byGroup, group) * Poll.share(votes[1 + group], label));
        }
    }
}
