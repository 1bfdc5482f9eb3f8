package org.boutline.core.agreement;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * What several raters said of many units. Units that were rated alike are counted together, so that a year of
 * one-second epochs takes no more room than an hour.
 */
public final class Ratings {
    /** In place of a category, for a rater who did not rate the unit. */
    public static final int MISSING = -1;

    private final int categories;
    private final Map<List<Integer>, Long> counts = new LinkedHashMap<>();

    public Ratings(int categories) {
        this.categories = categories;
    }

    public static Ratings pooled(int categories, Collection<Ratings> parts) {
        Ratings all = new Ratings(categories);
        parts.forEach(part -> part.counts.forEach(all::add));
        return all;
    }

    /** Counts units with this category from each rater. Those with fewer than two ratings say nothing, and are dropped. */
    public void add(List<Integer> byRater, long units) {
        if (units > 0 && byRater.size() - Collections.frequency(byRater, MISSING) >= 2) {
            counts.merge(List.copyOf(byRater), units, Long::sum);
        }
    }

    public int categories() {
        return categories;
    }

    public long units() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    /** The units that both raters rated, as rated by those two alone. */
    public Ratings pair(int first, int second) {
        Ratings pair = new Ratings(categories);
        counts.forEach((byRater, units) -> pair.add(List.of(byRater.get(first), byRater.get(second)), units));
        return pair;
    }

    /** One rater beside each of the others in turn. */
    public Ratings againstOthers(int rater) {
        Ratings pairs = new Ratings(categories);
        counts.forEach((byRater, units) -> {
            for (int other = 0; other < byRater.size(); other++) {
                if (other != rater) {
                    pairs.add(List.of(byRater.get(rater), byRater.get(other)), units);
                }
            }
        });
        return pairs;
    }

    public Ratings recode(int newCategories, IntUnaryOperator newCategory) {
        Ratings recoded = new Ratings(newCategories);
        counts.forEach((byRater, units) -> recoded.add(
                byRater.stream()
                        .map(category -> category == MISSING ? MISSING : newCategory.applyAsInt(category))
                        .toList(),
                units));
        return recoded;
    }

    /** For every two raters of a unit, the earlier rater's category by the later one's. */
    public long[][] confusion() {
        long[][] table = new long[categories][categories];
        counts.forEach((byRater, units) -> {
            List<Integer> given = given(byRater);
            for (int i = 0; i < given.size(); i++) {
                for (int j = i + 1; j < given.size(); j++) {
                    table[given.get(i)][given.get(j)] += units;
                }
            }
        });
        return table;
    }

    /** Units that were rated alike: the categories given, without the missing ones, and how many such units. */
    record Group(List<Integer> given, long units) {
        /** The share of this unit's pairs of raters that agree. */
        double agreement() {
            long agreeing = 0;
            for (Integer category : given) {
                agreeing += Collections.frequency(given, category) - 1;
            }
            return (double) agreeing / ((long) given.size() * (given.size() - 1));
        }
    }

    List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        counts.forEach((byRater, units) -> groups.add(new Group(given(byRater), units)));
        return groups;
    }

    private static List<Integer> given(List<Integer> byRater) {
        List<Integer> given = new ArrayList<>(byRater.size());
        for (Integer category : byRater) {
            if (category != MISSING) {
                given.add(category);
            }
        }
        return given;
    }
}
