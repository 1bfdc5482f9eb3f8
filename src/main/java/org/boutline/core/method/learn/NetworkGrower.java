package org.boutline.core.method.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import smile.classification.MLP;
import smile.math.MathEx;
import smile.model.mlp.Layer;
import smile.model.mlp.LayerBuilder;
import smile.model.mlp.OutputFunction;
import smile.util.function.TimeFunction;

/**
 * Trains Smile's multilayer perceptron, and grows its topology for as long as that helps on a validation part of the
 * rows: first the units of a layer, then another layer (Khan's procedure, with units doubled and not added one by one).
 */
public final class NetworkGrower {
    private static final int FIRST_UNITS = 4;
    private static final int MOST_UNITS = 64;
    private static final int MOST_LAYERS = 2;
    private static final double LEAST_GAIN = 0.005;
    private static final int TRIAL_UPDATES = 8000;
    private static final int FINAL_UPDATES = 30_000;
    private static final int MOST_EPOCHS = 20;
    private static final double LEARNING_RATE = 0.05;

    private NetworkGrower() {}

    public static Network grow(LabelledRows data, long seed, Progress progress) {
        LabelledRows.Split split = data.split();
        List<Integer> best = List.of();
        double bestAccuracy = -1;
        for (int depth = 0; depth < MOST_LAYERS && best.size() == depth; depth++) {
            List<Integer> settled = best;
            for (int units = settled.isEmpty() ? FIRST_UNITS : settled.getLast(); units <= MOST_UNITS; units *= 2) {
                progress.report(0, "Growing a network");
                List<Integer> tried =
                        Stream.concat(settled.stream(), Stream.of(units)).toList();
                double accuracy =
                        train(split.fitting(), tried, TRIAL_UPDATES, seed).balancedAccuracy(split.validation());
                if (accuracy < bestAccuracy + LEAST_GAIN) {
                    break;
                }
                best = tried;
                bestAccuracy = accuracy;
            }
        }
        return train(data, best, FINAL_UPDATES, seed);
    }

    /** Stochastic gradient descent that draws every class equally often. */
    static Network train(LabelledRows data, List<Integer> hiddenUnits, int mostUpdates, long seed) {
        Scaler scaler = Scaler.fit(data.rows());
        int[] classes = data.presentClasses();
        if (classes.length == 1) {
            return new Network(scaler, List.of(), classes, data.classCount());
        }
        List<LayerBuilder> layers = new ArrayList<>(List.of(Layer.input(data.width())));
        hiddenUnits.forEach(units -> layers.add(Layer.tanh(units)));
        layers.add(Layer.mle(classes.length, OutputFunction.SOFTMAX));
        int[][] members = Arrays.stream(classes).mapToObj(data::indicesOf).toArray(int[][]::new);
        int updates = Math.min(mostUpdates, MOST_EPOCHS * data.size());
        SplittableRandom random = new SplittableRandom(seed);
        MathEx.setSeed(seed);
        try (OpenPerceptron perceptron = new OpenPerceptron(layers.toArray(LayerBuilder[]::new))) {
            perceptron.setLearningRate(TimeFunction.linear(LEARNING_RATE, updates, LEARNING_RATE / 100));
            for (int update = 0; update < updates; update++) {
                int label = random.nextInt(classes.length);
                perceptron.update(
                        Vectors.toDoubles(
                                scaler.apply(data.rows()[members[label][random.nextInt(members[label].length)]])),
                        label);
            }
            return new Network(scaler, perceptron.weights(), classes, data.classCount());
        } catch (LinkageError e) {
            throw new IllegalStateException("This method needs the OpenBLAS library, which could not be loaded.", e);
        }
    }

    /** Smile shows a perceptron's layers only to a subclass. */
    private static final class OpenPerceptron extends MLP {
        OpenPerceptron(LayerBuilder[] layers) {
            super(layers);
        }

        List<Network.Weights> weights() {
            return Stream.concat(Arrays.stream(net).filter(layer -> layer.weight() != null), Stream.of(output))
                    .map(OpenPerceptron::copy)
                    .toList();
        }

        private static Network.Weights copy(Layer layer) {
            int units = layer.getOutputSize();
            return new Network.Weights(
                    IntStream.range(0, layer.getInputSize())
                            .mapToObj(input ->
                                    Vectors.of(units, unit -> layer.weight().get(unit, input)))
                            .toArray(float[][]::new),
                    Vectors.of(units, layer.bias()::get));
        }
    }
}
