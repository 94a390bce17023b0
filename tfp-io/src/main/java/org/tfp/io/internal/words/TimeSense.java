package org.tfp.io.internal.words;

/** Whether a header asks when people can meet, or when they cannot. */
public enum TimeSense {
    FREE,
    BUSY,
    UNSAID;

    /** The first clause that says either decides, so that "When are you free? (blank if not)" asks for free times. */
    public static TimeSense of(String header) {
        for (String clause : header.split("[?()\\[\\]:]|[.!,]\\s", -1)) {
            String words = Vocabulary.of("harmless").without(Vocabulary.spaced(clause));
            boolean negated = Vocabulary.of("negation").isIn(words);
            boolean timed = Vocabulary.of("when").isIn(words);
            if (Vocabulary.of("busy").isIn(words)
                    || (timed
                            && (Vocabulary.of("clash").isIn(words)
                                    || Vocabulary.of("avoid").isIn(words)))) {
                return negated ? FREE : BUSY;
            }
            if (Vocabulary.of("free").isIn(words)
                    || ((timed || negated) && Vocabulary.of("able").isIn(words))) {
                return negated ? BUSY : FREE;
            }
        }
        return UNSAID;
    }
}
