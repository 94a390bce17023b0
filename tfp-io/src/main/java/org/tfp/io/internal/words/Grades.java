package org.tfp.io.internal.words;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** How well a word of a rating scale speaks of someone. It only orders a suggestion; it never becomes a score unasked. */
public final class Grades {
    private Grades() {}

    /** The marks from worst to best, if they all belong to one usual ladder, such as F to A. */
    public static Optional<List<String>> onLadder(Collection<String> marks) {
        for (List<String> rungs : Vocabulary.of("ladder").ladders()) {
            if (marks.size() > 2 && marks.stream().map(Words::fold).allMatch(rungs::contains)) {
                return Optional.of(marks.stream()
                        .sorted(Comparator.comparingInt(mark -> rungs.indexOf(Words.fold(mark))))
                        .toList());
            }
        }
        return Optional.empty();
    }

    /** From -4 to 4, with 0 for indifference; empty for a word that is not known. */
    public static OptionalInt of(String answer) {
        String words = Vocabulary.spaced(answer);
        int degree = Vocabulary.of("degree").isIn(words) ? 1 : 0;
        boolean negated = Vocabulary.of("negation").isIn(words);
        if (Vocabulary.of("grade0").isIn(words)) {
            return OptionalInt.of(0);
        }
        for (int grade : new int[] {-3, 3, -1, 1}) {
            if (Vocabulary.of("grade" + (grade > 0 ? "+" : "") + grade).isIn(words)) {
                int strong = grade + Integer.signum(grade) * degree;
                return OptionalInt.of(negated && grade > 0 ? -1 - degree : strong);
            }
        }
        return negated || Vocabulary.of("no").has(answer) ? OptionalInt.of(-1 - degree) : OptionalInt.empty();
    }
}
