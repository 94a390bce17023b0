package org.tfp.io.internal.words;

import java.util.stream.Stream;

/** Tells a header that says whom someone must be with from one that asks whom they would like. */
public final class Firmness {

    private Firmness() {}

    /** As "Must be with" and "Required partner" do. In "Partner (required)" and "You must pick two", it is the answer that is due. */
    public static boolean isMust(String header) {
        String words = Vocabulary.spaced(header.split("[?(\\[:]|[.!,]\\s|\\s[-–—]\\s", 2)[0]);
        int obliged = Vocabulary.of("obliged").indexIn(words);
        boolean firm = (Vocabulary.of("must").isIn(words)
                        && Stream.of("with", "own-team", "joined")
                                .anyMatch(list -> Vocabulary.of(list).isIn(words)))
                || (obliged >= 0 && obliged < Vocabulary.of("mate").indexIn(words))
                || (Vocabulary.of("mate").isIn(words) && Words.words(header).endsWith(" must"))
                || Vocabulary.of("must-alone").has(Headers.stem(header));
        return firm
                && Stream.of("negation", "avoid", "doubt", "desire", "choose")
                        .noneMatch(list -> Vocabulary.of(list).isIn(words))
                && ListSense.of(header) != ListSense.AVOID;
    }

    /** Whether the header has nothing else of weight, as "Which tools do you need to work with?" has. */
    public static boolean isPlainMust(String header) {
        return isMust(header)
                && WishGrammar.isWeightless(Vocabulary.of("joined")
                        .without(Vocabulary.of("obliged")
                                .without(Vocabulary.of("must").without(Vocabulary.spaced(header)))));
    }
}
