package org.tfp.io.internal.words;

import static org.tfp.io.internal.words.WishGrammar.isWeightless;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What a header says its list of names is for. Taking an avoid list for wishes seats enemies together, so a wish needs
 * positive evidence: that no negative word is known is never enough.
 */
public enum ListSense {
    WISH,
    AVOID,
    UNCLEAR;

    private static final Pattern CLAUSE_END = Pattern.compile("(?<=\\?)|[.!:;]\\s|[()\\[\\]\\r\\n]");
    private static final Pattern MINUS = Pattern.compile("^[-−]|[-−]\\)?$");

    /** What one clause says. */
    private enum Says {
        WISH,
        AVOID,
        DOUBT,
        NOTHING
    }

    public static ListSense of(String header) {
        List<String> questions = new ArrayList<>();
        List<String> asides = new ArrayList<>();
        boolean scale = describesScale(header);
        boolean portuguese = Vocabulary.of("portuguese").occursIn(header);
        for (String clause : CLAUSE_END.split(header, -1)) {
            String words = telling(clause, portuguese);
            if (!words.isBlank()) {
                (clause.endsWith("?") ? questions : asides)
                        .add(scale ? Vocabulary.of("worst").without(words) : words);
            }
        }
        // The question outweighs the instructions round it, such as "Do not name yourself".
        Says asked = sum(questions);
        Says says = asked == Says.NOTHING ? sum(asides) : asked;
        String all = String.join("", questions) + String.join("", asides);
        if (says == Says.NOTHING
                && new WishGrammar(all.replace("  ", " ")).isPlainChoice()
                && !MINUS.matcher(header).find()) {
            return WISH;
        }
        // A word or two beside a heading, as in "Prefs (neg)", qualifies it; a sentence is an instruction.
        if (says == Says.WISH
                && asked == Says.NOTHING
                && (MINUS.matcher(header).find() || asides.stream().anyMatch(ListSense::isUnknownQualifier))) {
            return UNCLEAR;
        }
        return says == Says.AVOID
                ? AVOID
                : says == Says.WISH && !in("avoid", all) && asides.stream().noneMatch(ListSense::isDenial)
                        ? WISH
                        : UNCLEAR;
    }

    /** As {@link #of}, but "Green" and "Red" side by side are traffic lights, though either alone says nothing. */
    public static ListSense among(String header, List<String> headers) {
        boolean green = Vocabulary.of("green").has(Headers.stem(header));
        if (green || Vocabulary.of("red").has(Headers.stem(header))) {
            Vocabulary opposite = Vocabulary.of(green ? "red" : "green");
            if (headers.stream().anyMatch(other -> opposite.has(Headers.stem(other)))) {
                return green ? WISH : AVOID;
            }
        }
        return of(header);
    }

    /** What a cell beside a pair of people says of them, as "friend" and "keep apart" do. A bare yes or no says nothing. */
    public static ListSense ofMark(String cell) {
        String words = Vocabulary.spaced(cell);
        String rest = Vocabulary.of("avoid").without(Vocabulary.of("wish").without(words));
        if (Words.isYesOrNo(cell) || Vocabulary.of("nobody").has(cell) || !isWeightless(rest)) {
            return UNCLEAR;
        }
        ListSense sense = of(cell);
        return sense == UNCLEAR
                        && (isOnly("desire", cell) || isOnly("company", cell))
                        && !in("negation", words)
                        && !in("avoid", words)
                ? WISH
                : sense;
    }

    /** Whether the header has a word of its own for liking, as "Friends" does and "Choice 1" does not. */
    public static boolean isOutspoken(String header) {
        String words = Vocabulary.spaced(header);
        return in("wish", words) || in("desire", words);
    }

    /** Whether the text has a word of the list and nothing else of weight, as "Prefs" does and "Preferred language" does not. */
    public static boolean isOnly(String list, String text) {
        String words = Vocabulary.spaced(text);
        return in(list, words) && isWeightless(Vocabulary.of(list).without(words));
    }

    /** Whether the header has nothing but words for wishing and choosing. */
    public static boolean isBare(String header) {
        return isWeightless(Vocabulary.of("wish").without(Vocabulary.spaced(header)));
    }

    /** As in "Rank them from most to least wanted". */
    private static boolean describesScale(String header) {
        String words = Vocabulary.spaced(header);
        int best = Vocabulary.of("best").indexIn(words);
        return best >= 0 && best < Vocabulary.of("worst").indexIn(words) && in("ranking", words);
    }

    private static Says sum(List<String> clauses) {
        Says sum = Says.NOTHING;
        for (String clause : clauses) {
            Says says = clause(clause);
            if (sum == Says.NOTHING) {
                sum = says;
            } else if (says != sum && says != Says.NOTHING && (says != Says.DOUBT || in("doubt", clause))) {
                sum = Says.DOUBT;
            }
        }
        return sum;
    }

    private static Says clause(String words) {
        int negation = Vocabulary.of("negation").indexIn(words);
        boolean company = in("with", words) || in("company", words) || in("mate", words);
        boolean desire = in("desire", words);
        if (in("avoid", words)) {
            // Two negatives may cancel, and "friends or enemies" asks for both.
            boolean both = in("wish", words) && !desire && (words.contains(" or ") || words.contains(" and "));
            // In "Who would you like to work with on the away trip?", the word is about something else.
            int avoid = Vocabulary.of("avoid").indexIn(words);
            String before = words.substring(0, avoid + 1);
            boolean aside = isWish(before)
                    || ((in("wish", before) || in("desire", before))
                            && !isWeightless(Vocabulary.of("wish")
                                    .without(Vocabulary.of("avoid").without(words))));
            return negation >= 0 || both || aside || (words.contains(" most ") && words.contains(" least "))
                    ? Says.DOUBT
                    : Says.AVOID;
        }
        if (negation >= 0) {
            // "Who would you like to work with if you cannot ..." is a wish with a condition.
            String before = words.substring(0, negation + 1);
            boolean afterWish = isWish(before) || hasCondition(before);
            boolean aboutWishing = company || desire || in("wish", words) || isWeightless(words);
            return aboutWishing && !afterWish && !in("doubt", words) ? Says.AVOID : Says.DOUBT;
        }
        int turn = Vocabulary.of("turn").indexIn(words);
        if (in("doubt", words)
                || (turn >= 0
                        && !isWish(words.substring(0, turn + 1))
                        && !in("beside", words.substring(0, turn + 1))
                        && (desire || in("wish", words) || !isWeightless(words)))) {
            return Says.DOUBT;
        }
        return new WishGrammar(words).asksForWishes() ? Says.WISH : Says.NOTHING;
    }

    /** As in "Mit wem möchtest du arbeiten, falls ...". */
    private static boolean hasCondition(String words) {
        int wanting = Vocabulary.of("desire").indexIn(words);
        return wanting >= 0 && in("condition", words.substring(wanting));
    }

    /** As in "Who do you want to work with? Not!", or an aside that asks the opposite. */
    private static boolean isDenial(String words) {
        if (words.startsWith(" who ") && clause(words) == Says.AVOID) {
            return true;
        }
        return in("negation", words)
                && Vocabulary.of("negation").without(words).strip().indexOf(' ') < 0
                && isWeightless(words);
    }

    private static boolean isUnknownQualifier(String words) {
        return words.strip().split(" ", -1).length < 3 && clause(words) == Says.NOTHING && !isWeightless(words);
    }

    /** Whether the words already make a whole wish: a wanting, then "with". */
    private static boolean isWish(String words) {
        int wanting = Vocabulary.of("desire").indexIn(words);
        return wanting >= 0 && Vocabulary.of("with").indexIn(words) > wanting;
    }

    /** The clause's words, without those that look negative and are not. */
    private static String telling(String clause, boolean portuguese) {
        String words = Vocabulary.of("harmless").without(Vocabulary.spaced(clause));
        // The Portuguese "no" means "in the".
        return WishGrammar.withoutTaskNames(portuguese ? words.replace(" no ", " na ") : words);
    }

    private static boolean in(String list, String words) {
        return Vocabulary.of(list).isIn(words);
    }
}
