package org.boutline.core.method.movelet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.method.BoutJoiner;
import org.boutline.core.method.Model;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.time.Interval;

/** A dictionary and the way its placements are combined. It predicts every sample, a chunk at a time on all cores. */
record MoveletModel(List<String> placements, Dictionary dictionary, Fusion fusion) implements Model {
    private static final int CHUNK_SAMPLES = 16_384;

    private record Chunk(Stretch stretch, long from, long to) {}

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<Chunk> chunks = new ArrayList<>();
        stretches(wearer, spans).forEach(stretch -> {
            for (long from = 0; from < stretch.sampleCount(); from += CHUNK_SAMPLES) {
                chunks.add(new Chunk(stretch, from, Math.min(stretch.sampleCount(), from + CHUNK_SAMPLES)));
            }
        });
        List<String> classes = task.classNames();
        List<Ballot> ballots = fusion.ballots(dictionary, placements);
        Tally tally = new Tally(workspace.progress(), chunks.size());
        List<PredictedBout> bouts = BoutJoiner.join(Parallel.map(chunks.size(), index -> {
                    List<PredictedBout> part = predict(chunks.get(index), wearer, ballots, classes);
                    tally.part(index, "").report(1, "");
                    return part;
                })
                .stream()
                .flatMap(List::stream));
        return new Prediction(bouts, fusion.groups().isEmpty() ? List.of() : List.of(groupStage(classes, bouts)));
    }

    @Override
    public List<Insight> explain(Task task, Wearer wearer, Interval span, long atUs) {
        return stretches(wearer, List.of(span))
                .filter(stretch -> stretch.span().contains(atUs))
                .flatMap(stretch -> new Explanation(this, task.classNames(), wearer, stretch, atUs).insights().stream())
                .toList();
    }

    private Stream<Stretch> stretches(Wearer wearer, List<Interval> spans) {
        return Stretch.within(spans, wearer.coverageOfAll(placements)).stream()
                .map(span -> new Stretch(span, dictionary.rateHz()))
                .filter(stretch -> stretch.sampleCount() >= dictionary.length());
    }

    private List<PredictedBout> predict(Chunk chunk, Wearer wearer, List<Ballot> ballots, List<String> classes) {
        Stretch stretch = chunk.stretch;
        Excerpt excerpt = Excerpt.covering(wearer, placements, stretch, chunk.from, chunk.to, dictionary.length());
        Poll[] polls = ballots.stream()
                .map(ballot -> ballot.hold(excerpt.channels(), classes.size()))
                .toArray(Poll[]::new);
        int[][] votes = new int[polls.length][];
        BoutJoiner joiner = new BoutJoiner();
        long count = stretch.sampleCount();
        for (long sample = chunk.from; sample < chunk.to; sample++) {
            for (int i = 0; i < polls.length; i++) {
                votes[i] = polls[i].votesAt(excerpt.indexOf(sample));
            }
            Fusion.Verdict verdict = fusion.decide(votes);
            long endUs = sample + 1 == count ? stretch.span().endUs() : stretch.timeUs(sample + 1);
            joiner.add(stretch.timeUs(sample), endUs, classes.get(verdict.label()), verdict.confidence());
        }
        return joiner.finish();
    }

    /** An activity is always picked within the group that won, so the group can be read back from it. */
    private Prediction.Stage groupStage(List<String> classes, List<PredictedBout> bouts) {
        UnaryOperator<String> group = name -> fusion.groups().get(classes.indexOf(name));
        return new Prediction.Stage(
                "Group",
                BoutJoiner.join(bouts.stream()
                        .map(bout -> new PredictedBout(
                                bout.startUs(), bout.endUs(), group.apply(bout.activity()), bout.confidence()))),
                classes.stream().collect(Collectors.toMap(name -> name, group)));
    }
}
