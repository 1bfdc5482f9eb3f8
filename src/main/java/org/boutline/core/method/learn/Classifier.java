package org.boutline.core.method.learn;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.Arrays;

/** Gives the probability of each class for a row. A class that had no training row gets 0. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(value = Forest.class, name = "forest"),
    @JsonSubTypes.Type(value = NaiveBayes.class, name = "naive-bayes"),
    @JsonSubTypes.Type(value = SupportVectors.class, name = "svm"),
    @JsonSubTypes.Type(value = Network.class, name = "network"),
    @JsonSubTypes.Type(value = NearestMean.class, name = "nearest-mean")
})
public sealed interface Classifier permits Forest, NaiveBayes, SupportVectors, Network, NearestMean {
    float[] probabilities(float[] row);

    /** The mean over the classes that have rows of the share that it gets right. */
    default double balancedAccuracy(LabelledRows data) {
        return Arrays.stream(data.presentClasses())
                .mapToDouble(label -> Arrays.stream(data.indicesOf(label))
                        .map(i -> Vectors.argMax(probabilities(data.rows()[i])) == label ? 1 : 0)
                        .average()
                        .orElseThrow())
                .average()
                .orElse(0);
    }
}
