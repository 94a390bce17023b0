package org.tfp.io.internal.words;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether a clause with no negative word asks for wishes. No list can hold every word, so an unknown one is judged by
 * its place: it may name the task ("for the robot race") or be the one thing done together ("dance with"), but it may
 * not act on the company itself ("shirk working with") or describe a bare partner ("nightmare partner").
 */
final class WishGrammar {
    private static final List<String> WEIGHTLESS = List.of(
            "mate",
            "choose",
            "people",
            "with",
            "company",
            "desire",
            "negation",
            "topic",
            "filler",
            "determiner",
            "setting",
            "purpose",
            "link",
            "doing",
            "task",
            "unit",
            "joining");

    // A verb and its particle or adverb.
    private static final int MOST_UNPLACED = 2;

    private final String spaced;
    private final List<String> words;
    private final List<String> unknown;

    /** For a clause as {@link Vocabulary#spaced} gives it. */
    WishGrammar(String spaced) {
        this.spaced = spaced;
        words = split(spaced);
        unknown =
                weighty(Vocabulary.of("own-team").without(Vocabulary.of("wish").without(spaced)));
    }

    /** Whether the words are all known, and say nothing against a wish. */
    static boolean isWeightless(String spaced) {
        return weighty(spaced).isEmpty();
    }

    /** The clause without the sore words that only name the task, as in "on the conflict resolution project". */
    static String withoutTaskNames(String spaced) {
        if (!Vocabulary.of("sore").isIn(spaced)) {
            return spaced;
        }
        WishGrammar clause = new WishGrammar(spaced);
        StringBuilder kept = new StringBuilder(" ");
        for (int at = 0; at < clause.words.size(); at++) {
            boolean named = clause.is(at, "sore")
                    && (clause.has("desire") || clause.has("wish"))
                    && clause.phraseStart(at) >= 0
                    && clause.phraseHas(at, "task");
            kept.append(named ? "" : clause.words.get(at) + " ");
        }
        return kept.toString();
    }

    /** As "Who do you want to build your robot with?" and "Preferred debate partner" do. */
    boolean asksForWishes() {
        if (has("bond") && !unknown.isEmpty()) {
            return false;
        }
        int liking = first("desire", 0);
        // "Well" is a liking only if nothing before it turns it, as "fail to" would.
        if (is(liking, "manner") && !isHarmless(-1, liking, 0)) {
            return false;
        }
        int wanting = liking >= 0 ? liking : first("wanting", 0);
        return (wanting >= 0 && leadsToCompany(wanting, liking >= 0))
                || ((liking >= 0 || has("wish")) && unknownOnlySetsTheScene());
    }

    /** As "Partner 2", "Room with" and "Teammate for the robot race" are, but not "Nightmare partner". */
    boolean isPlainChoice() {
        boolean company = has("mate") || has("with");
        return (company || (has("choose") && (unknown.isEmpty() || has("unit"))))
                && !has("turn")
                && unknownOnlySetsTheScene();
    }

    private boolean leadsToCompany(int wanting, boolean liking) {
        int with = first("with", wanting);
        if (with >= 0 && isHarmless(wanting, with, liking ? 1 : 0)) {
            return true;
        }
        // In "Mit wem möchtest du arbeiten?" the word for "with" comes first, and the rest is the task.
        if (with < 0 && (has("with") || has("own-team")) && first("own-team", wanting) < 0) {
            return isHarmless(wanting, words.size(), liking ? MOST_UNPLACED : 0);
        }
        int team = Math.max(first("own-team", wanting), liking ? first("mate", wanting) : -1);
        return with < 0 && team >= 0 && isHarmless(wanting, team, 0);
    }

    /** Whether the unknown words in the span all name the task, but for some verbs that leave the company alone. */
    private boolean isHarmless(int from, int to, int mostVerbs) {
        int verbs = 0;
        for (int at = from + 1; at < to; at++) {
            if (isUnknown(at)) {
                boolean governs = (is(at + 1, "link") && is(at + 2, "joining"))
                        || IntStream.range(at + 1, to)
                                .anyMatch(later ->
                                        is(later, "joining") && words.get(later).endsWith("ing"));
                if (phraseStart(at) < 0 && (governs || ++verbs > mostVerbs)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean unknownOnlySetsTheScene() {
        for (int at = 0; at < words.size(); at++) {
            if (isUnknown(at) && !isInSetting(at) && !describesWantedMate(at)) {
                return false;
            }
        }
        return true;
    }

    /** "For the robot race" and "in the robotics project" are settings; "at odds" is not. */
    private boolean isInSetting(int at) {
        int start = phraseStart(at);
        int before = is(start, "determiner") && start > 0 && !is(start, "purpose") ? start - 1 : start;
        boolean placed = is(before, "setting") || is(start, "setting");
        boolean wanted = has("wish") || has("mate");
        return start >= 0
                && ((is(before, "purpose") && wanted)
                        || ((placed || is(before, "purpose")) && (phraseHas(at, "task") || phraseHas(at, "unit")))
                        || (placed && before < start && has("wish")));
    }

    /** As "debate" does in "Preferred debate partner". A participle, as in "Declined partner requests", may turn it. */
    private boolean describesWantedMate(int at) {
        boolean beside = is(at + 1, "mate") || (isUnknown(at + 1) && is(at + 2, "mate")) || phraseHas(at, "task");
        boolean after = is(at - 1, "link") && is(at - 2, "mate");
        return !words.get(at).endsWith("ed")
                && (((beside || after) && has("mate") && (after ? has("wish") : isWantedBefore(at)))
                        || (is(at + 1, "task") && has("mate") && has("wish")));
    }

    private boolean isWantedBefore(int at) {
        return IntStream.range(0, at).anyMatch(before -> is(before, "wish") || is(before, "wanting"));
    }

    /** The word that opens the noun phrase that this word is in, or -1 if it is in none. */
    private int phraseStart(int at) {
        int start = at - 1;
        while (isInPhrase(start) && !is(start, "doing")) {
            start--;
        }
        return is(start, "determiner") || is(start, "setting") || is(start, "purpose") || is(start, "doing")
                ? start
                : -1;
    }

    private boolean phraseHas(int at, String list) {
        for (int step : new int[] {-1, 1}) {
            for (int near = at + step; isInPhrase(near); near += step) {
                if (is(near, list)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isInPhrase(int at) {
        return isUnknown(at)
                || is(at, "task")
                || is(at, "unit")
                || is(at, "modifier")
                || (is(at, "link") && isInPhrase(at - 1));
    }

    private boolean isUnknown(int at) {
        return at >= 0 && at < words.size() && unknown.contains(words.get(at));
    }

    private boolean is(int at, String list) {
        return at >= 0 && at < words.size() && Vocabulary.of(list).isIn(" " + words.get(at) + " ");
    }

    private boolean has(String list) {
        return Vocabulary.of(list).isIn(spaced);
    }

    /** Where the first entry of the list begins, from the given word on; -1 if none does. */
    private int first(String list, int from) {
        String rest = " " + String.join(" ", words.subList(from, words.size())) + " ";
        int index = Vocabulary.of(list).indexIn(rest);
        return index < 0
                ? -1
                : from + split(rest.substring(0, rest.lastIndexOf(' ', index))).size();
    }

    private static List<String> weighty(String spaced) {
        String rest = spaced;
        for (int list = 0; list < WEIGHTLESS.size() && !rest.isBlank(); list++) {
            rest = Vocabulary.of(WEIGHTLESS.get(list)).without(rest);
        }
        List<String> weighty = new ArrayList<>();
        for (String word : split(rest)) {
            if (word.length() > 2) {
                weighty.add(word);
            }
        }
        return weighty;
    }

    private static List<String> split(String spaced) {
        return spaced.isBlank() ? List.of() : List.of(spaced.strip().split(" ", -1));
    }
}
