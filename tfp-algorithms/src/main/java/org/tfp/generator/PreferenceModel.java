package org.tfp.generator;

import java.util.Locale;
import org.tfp.problem.InvalidProblemException;

/** How generated people come by their scores. */
public enum PreferenceModel {
    /** Monotone common value: everyone roughly agrees on one ranking. */
    G1,
    /** Clustered common value: everyone roughly agrees on four tiers. */
    G2,
    /** Independent scores. */
    G3,
    /** Affinity: two traits attract or repel their like, and a third is liked by all. */
    G4,
    /** Not from the paper: a friendship network, in which people name about three others and score the rest 0. */
    WISHES;

    /** The name on the command line, such as {@code g1}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static PreferenceModel ofId(String id) {
        for (PreferenceModel model : values()) {
            if (model.id().equalsIgnoreCase(id)) {
                return model;
            }
        }
        throw new InvalidProblemException("there is no model '" + id + "'; use g1, g2, g3, g4 or wishes");
    }
}
