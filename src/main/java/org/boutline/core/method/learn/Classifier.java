package org.boutline.core.method.learn;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** Gives the probability of each class for a row. A class that had no training row gets 0. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({@JsonSubTypes.Type(value = Forest.class, name = "forest")})
public sealed interface Classifier permits Forest {
    float[] probabilities(float[] row);
}
