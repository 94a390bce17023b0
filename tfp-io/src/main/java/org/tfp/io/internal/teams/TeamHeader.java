package org.tfp.io.internal.teams;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.tfp.io.internal.words.Headers;
import org.tfp.io.internal.words.Vocabulary;
import org.tfp.io.internal.words.Words;

/** What a header in a team file says about its column. */
enum TeamHeader {
    /** "Team" or "Group name". */
    TEAM,
    /** "Team (spring)", "term_1_team" or "Group 2". */
    SOME_TEAM,
    /** "Tutor group", "Team Otter" or "Room": teams, or perhaps something else. */
    PERHAPS_TEAM,
    /** "Round" or "Week": the cells say which. */
    ROUND,
    /** "Round 2", "Spring" or a date. */
    SOME_ROUND,
    /** "Name", "Partner B" or "Team member 3". */
    PEOPLE,
    OTHER;

    static TeamHeader of(String header) {
        String key = Words.key(header);
        // Moodle's import file numbers its only group.
        if (header.equals("group1") || Vocabulary.of("team").has(key.replaceFirst("(name|id|number|no|nr)$", ""))) {
            return TEAM;
        }
        String bare = header.replaceAll("\\(.*\\)", " ").replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ");
        List<String> words = Arrays.stream(Words.words(bare).split("[ \\d]+"))
                .filter(word -> word.length() > 1)
                .toList();
        boolean numbered = header.matches("(?s).*(\\d|\\b[A-Z]$).*");
        if (has(words, "member") || has(words, "mate") || has(words, "people")) {
            return PEOPLE;
        }
        boolean plain = words.stream().allMatch(TeamHeader::saysOnlyWhich)
                && !Vocabulary.of("about-team").occursIn(header);
        if (has(words, "team") || has(words, "team-part") || has(words, "venue")) {
            return plain && (numbered || has(words, "team") || has(words, "team-part")) ? SOME_TEAM : PERHAPS_TEAM;
        }
        if (plain && (has(words, "season") || (numbered && has(words, "round")) || isDate(header))) {
            return SOME_ROUND;
        }
        if (plain && has(words, "round")) {
            return ROUND;
        }
        return Headers.identity(header) > 0
                        || Headers.isFrom(header)
                        || Headers.isTo(header)
                        || words.stream().anyMatch(word -> Headers.identity(word) > 0)
                ? PEOPLE
                : OTHER;
    }

    boolean isTeam() {
        return this == TEAM || this == SOME_TEAM;
    }

    boolean mentionsTeam() {
        return isTeam() || this == PERHAPS_TEAM;
    }

    boolean mentionsRound() {
        return this == ROUND || this == SOME_ROUND;
    }

    private static boolean isDate(String header) {
        return header.matches("(19|20)\\d\\d|\\d{1,4}[-/.]\\d{1,2}([-/.]\\d{0,4})?( .*)?");
    }

    private static boolean saysOnlyWhich(String word) {
        return Stream.of("team", "team-part", "venue", "round", "season", "which")
                .anyMatch(list -> Vocabulary.of(list).occursIn(word));
    }

    private static boolean has(List<String> words, String list) {
        return words.stream().anyMatch(Vocabulary.of(list)::occursIn);
    }
}
