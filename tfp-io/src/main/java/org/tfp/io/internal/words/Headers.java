package org.tfp.io.internal.words;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in a header say about its column. */
public final class Headers {

    private Headers() {}

    /** How surely the column says whose row this is: 3 for "Your name", 2 for "Name", 1 for an id or email, else 0. */
    public static int identity(String header) {
        String key = Words.key(header);
        // Each of a matrix's thousands of headers comes here several times, and few have the word.
        String words = key.contains("name") ? " " + Words.words(header) + " " : "";
        boolean name = words.contains(" name ") && !isGivenName(header) && !isSurname(header);
        if ((name && words.contains(" your ") && !asksForPeople(header) && ListSense.of(header) == ListSense.UNCLEAR)
                || key.equals("whoareyou")
                || key.endsWith("whoyouare")) {
            return 3;
        }
        if (Vocabulary.of("name").has(key)
                || key.equals("name2")
                || key.equals("name1")
                || (name
                        && key.endsWith("name")
                        && Vocabulary.of("name").has(key.substring(0, key.length() - "name".length()))
                        && !key.startsWith("member"))) {
            return 2;
        }
        return Vocabulary.of("code").has(key) ? 1 : 0;
    }

    public static boolean isGivenName(String header) {
        return Vocabulary.of("given-name").has(core(header));
    }

    public static boolean isSurname(String header) {
        return Vocabulary.of("surname").has(core(header));
    }

    /** A plain word for "name", which beside a given name or a surname is the other half. */
    public static boolean isHalfName(String header) {
        return Vocabulary.of("half-name").has(core(header));
    }

    /** A column that the survey tool adds, or that holds remarks. */
    public static boolean isRecordKeeping(String header) {
        return Vocabulary.of("record").has(header)
                || isTime(header)
                || Vocabulary.of("attempt").has(header);
    }

    /** When the response was sent. */
    public static boolean isTime(String header) {
        return Vocabulary.of("time").has(header);
    }

    /** A column that may hold numbers and yet is no person: "GPA", or any question. */
    public static boolean isTrait(String header) {
        return Vocabulary.of("trait").occursIn(header) || header.endsWith("?");
    }

    public static boolean isSummary(String text) {
        return Vocabulary.of("summary").has(text);
    }

    /** A column about the respondent or the response, never about a classmate. */
    public static boolean isAboutRespondent(String header) {
        return identity(header) > 0 || isGivenName(header) || isSurname(header) || isRecordKeeping(header);
    }

    public static boolean isFrom(String header) {
        return Vocabulary.of("from").has(header);
    }

    public static boolean isTo(String header) {
        return Vocabulary.of("to").has(header);
    }

    public static boolean isScore(String header) {
        return Vocabulary.of("score").has(header);
    }

    /** Whether columns under such headers run from best to worst. */
    public static boolean isOrdered(String header) {
        return (Vocabulary.of("order").occursIn(header) || Words.words(header).matches("(.* )?(1st|2nd|3rd)( .*)?"))
                && !isGivenName(header);
    }

    /** Whether the names in one cell under this header run from best to worst. */
    public static boolean isRanking(String header) {
        String words = Words.words(header);
        return (Vocabulary.of("ranking").occursIn(header) || words.contains("best first"))
                && !words.contains("any order")
                && !words.contains("no particular order");
    }

    public static boolean asksForPeople(String header) {
        return isOrdered(header) || Vocabulary.of("unordered").occursIn(header);
    }

    /** Whether a high score under this question may mean dislike. A scale's labels, after the question, do not count. */
    public static boolean isNegative(String header) {
        String question = header.replaceFirst("^\\w?\\d+\\W*", "").split("[(?=\\d]|\\. ", 2)[0];
        return !Words.words(question).contains("most") && ListSense.of(question) == ListSense.AVOID;
    }

    /** Whether the header speaks of people, as "Who ...?", "Member 2" and "Not with" do. */
    public static boolean isAboutPeople(String header) {
        return Vocabulary.of("people").occursIn(header)
                || Vocabulary.of("mate").occursIn(header)
                || Vocabulary.of("with").occursIn(header);
    }

    /** The header without its numbering, so that "Choice 1" and "2nd choice" are one question. */
    public static String stem(String header) {
        List<String> stem = new ArrayList<>();
        for (String word : letterWords(header.split("\\(", 2)[0])) {
            if (word.length() > 1 && !Vocabulary.of("numbering").has(word)) {
                stem.add(word);
            }
        }
        return String.join(" ", stem);
    }

    /** The place that "Choice 2" or "Second choice" gives its column; 0 if it gives none. */
    public static int ordinal(String header) {
        Matcher number = Pattern.compile("(\\d{1,5})\\D*$").matcher(header);
        List<String> words = letterWords(header);
        List<String> ordinals = List.of(
                "first",
                "second",
                "third",
                "fourth",
                "fifth",
                "sixth",
                "seventh",
                "eighth",
                "ninth",
                "tenth",
                "eleventh",
                "twelfth");
        for (String ordinal : ordinals) {
            if (words.contains(ordinal)) {
                return ordinals.indexOf(ordinal) + 1;
            }
        }
        return number.find() ? Integer.parseInt(number.group(1)) : 0;
    }

    private static List<String> letterWords(String header) {
        StringBuilder letters = new StringBuilder(Words.words(header));
        for (int i = 0; i < letters.length(); i++) {
            if (Character.isDigit(letters.charAt(i))) {
                letters.setCharAt(i, ' ');
            }
        }
        return Arrays.asList(letters.toString().split(" ", -1));
    }

    /** The header without the words that make a question of it: "What's your first name?" gives "first name". */
    private static String core(String header) {
        String words = Words.words(header.replace('¿', ' '));
        int start = 0;
        for (int end = words.indexOf(' '); end > 0; end = words.indexOf(' ', start)) {
            if (!Character.isDigit(words.charAt(end - 1))
                    && !Vocabulary.of("asking").has(words.substring(start, end))) {
                break;
            }
            start = end + 1;
        }
        return words.substring(start);
    }
}
