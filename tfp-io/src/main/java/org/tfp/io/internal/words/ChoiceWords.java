package org.tfp.io.internal.words;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in a header say about choices of places. */
public final class ChoiceWords {
    private static final Pattern LEGEND =
            Pattern.compile("(\\d+) ?(?:[=:(-]|(?:is|being|for|as|means) ) ?(?:(?:the|your|my) )?(\\p{L}+)");

    private ChoiceWords() {}

    /** Whether it speaks of projects, rooms, tutors or the like. */
    public static boolean namesKindOfPlace(String header) {
        return Vocabulary.of("place").occursIn(header) || Vocabulary.of("host").occursIn(header);
    }

    /** Whether it asks for a choice, as "Preference 2" and a bare "1st" do, and "First language" does not. */
    public static boolean asksForChoice(String header) {
        return Vocabulary.of("choosing").occursIn(header)
                || (Headers.isOrdered(header) && Headers.stem(header).isEmpty());
    }

    /** Whether it asks for a choice and does not say among what. */
    public static boolean isBareChoice(String header) {
        String rest = Vocabulary.spaced(header);
        for (String list : List.of("choosing", "order", "rung", "numbering", "determiner", "filler")) {
            rest = Vocabulary.of(list).without(rest);
        }
        return asksForChoice(header) && rest.isBlank();
    }

    /** Whether it asks about classmates, as "Project partner" does and "Who is your preferred tutor?" does not. */
    public static boolean asksAboutClassmates(String header) {
        return Vocabulary.of("mate").occursIn(header)
                || Words.words(header).matches("(.* )?friends?( .*)?")
                || (Words.words(header).matches("whom? .*")
                        && !Vocabulary.of("host").occursIn(header))
                || (Headers.isAboutPeople(header) && !namesKindOfPlace(header));
    }

    /** Whether it asks for what is not wanted, or for the reason behind a choice. */
    public static boolean isNoChoice(String header) {
        return Headers.isNegative(header) || Vocabulary.of("remark").occursIn(header);
    }

    /** What a legend such as "1 = best" or "5 is highest" says of the numbers; absent if there is none, or two disagree. */
    public static Optional<Boolean> saysOneIsBest(String question) {
        Set<Boolean> said = new HashSet<>();
        Matcher legend = LEGEND.matcher(Words.fold(question));
        while (legend.find()) {
            String word = legend.group(2);
            boolean best = Vocabulary.of("best").has(word) || word.equals("first");
            if (best || Vocabulary.of("worst").has(word)) {
                said.add(best == legend.group(1).matches("[01]"));
            }
        }
        return said.size() == 1 ? said.stream().findFirst() : Optional.empty();
    }

    /** The rank that "2nd" or "Second choice" gives; 0 for any other text. */
    public static int rankIn(String text) {
        boolean ordinal = Words.hasLetter(text)
                && (Headers.stem(text).isEmpty() || isBareChoice(text))
                && (Headers.isOrdered(text) || Words.fold(text).matches("\\w+th"));
        return ordinal ? Headers.ordinal(text) : 0;
    }
}
