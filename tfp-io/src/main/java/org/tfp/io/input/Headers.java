package org.tfp.io.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the words in a header say about its column. */
final class Headers {
    private static final Set<String> NAMES = keys(
            "name names fullname yourname yourfullname studentname student students "
                    + "person people respondent participant pupil member rater displayname sortablename nom naam nombre nome");
    private static final Set<String> GIVEN_NAMES =
            keys("firstname givenname forename yourfirstname recipientfirstname vorname prenom");
    private static final Set<String> SURNAMES =
            keys("lastname surname familyname yourlastname yoursurname recipientlastname nachname");
    private static final Set<String> CODES =
            keys("id email emailaddress youremail youremailaddress mail username login loginid "
                    + "userid studentid studentnumber idnumber sisloginid sisuserid canvasuserid recipientemail netid");
    private static final Set<String> RECORD_KEEPING = keys(
            "timestamp zeitstempel horodateur marcatemporal date time starttime "
                    + "completiontime lastmodifiedtime startdate enddate status responsetype ipaddress progress durationinseconds "
                    + "finished recordeddate responseid externalreference externaldatareference locationlatitude "
                    + "locationlongitude distributionchannel userlanguage totalpoints quizfeedback comment comments note notes");
    private static final Set<String> SUMMARIES = keys("total totals grandtotal sum average avg mean median count");
    private static final Set<String> FROM =
            keys("from rater source giver sender voter ego evaluator reviewer fromname fromid");
    private static final Set<String> TO =
            keys("to rated ratee target receiver recipient alter evaluatee reviewee toname toid");
    private static final Set<String> SCORE = keys("score rating weight value utility points rank");
    private static final Set<String> ORDER =
            keys("choice choices preference pref pick priority option rank ranking ranked "
                    + "order first second third 1st 2nd 3rd wahl choix keuze");
    private static final Set<String> RANKING = keys("rank ranking ranked order ordered");
    private static final Set<String> WISH =
            keys("wish wishes friend friends teammate teammates partner partners classmate "
                    + "classmates prefer preferred preferences want wants who whom with wunsch wunsche");
    private static final Set<String> NUMBERING =
            keys("first second third fourth fifth sixth seventh eighth ninth tenth "
                    + "one two three four five st nd rd th optional");

    private static final Set<String> TRAITS =
            keys("age gpa grade grades year level skill skills experience section gender sex "
                    + "major cohort semester hours availability discipline team group score rating");

    private Headers() {}

    /** How surely the column says whose row this is: 3 for "Your name", 2 for "Name", 1 for an id or email, else 0. */
    static int identity(String header) {
        String key = Words.key(header);
        String words = " " + Words.words(header) + " ";
        boolean name = words.contains(" name ") && !isGivenName(header) && !isSurname(header);
        if ((name && words.contains(" your ") && !asksForPeople(header)) || key.equals("whoareyou")) {
            return 3;
        }
        if (NAMES.contains(key) || key.equals("name2") || key.equals("name1")) {
            return 2;
        }
        return CODES.contains(key) ? 1 : 0;
    }

    static boolean isGivenName(String header) {
        return GIVEN_NAMES.contains(Words.key(header));
    }

    static boolean isSurname(String header) {
        return SURNAMES.contains(Words.key(header));
    }

    /** A column that the survey tool adds, or that holds remarks. */
    static boolean isRecordKeeping(String header) {
        return RECORD_KEEPING.contains(Words.key(header));
    }

    /** A column that may hold numbers and yet is no person: "GPA", or any question. */
    static boolean isTrait(String header) {
        return hasWord(header, TRAITS) || header.endsWith("?");
    }

    static boolean isSummary(String text) {
        return SUMMARIES.contains(Words.key(text));
    }

    /** A column about the respondent or the response, never about a classmate. */
    static boolean isAboutRespondent(String header) {
        return identity(header) > 0 || isGivenName(header) || isSurname(header) || isRecordKeeping(header);
    }

    static boolean isFrom(String header) {
        return FROM.contains(Words.key(header));
    }

    static boolean isTo(String header) {
        return TO.contains(Words.key(header));
    }

    static boolean isScore(String header) {
        return SCORE.contains(Words.key(header));
    }

    /** Whether columns under such headers run from best to worst. */
    static boolean isOrdered(String header) {
        return hasWord(header, ORDER) && !isGivenName(header);
    }

    /** Whether the names in one cell under this header run from best to worst. */
    static boolean isRanking(String header) {
        String words = Words.words(header);
        return (hasWord(header, RANKING) || words.contains("best first"))
                && !words.contains("any order")
                && !words.contains("no particular order");
    }

    static boolean asksForPeople(String header) {
        return isOrdered(header) || hasWord(header, WISH);
    }

    /** As in "Who would you rather not work with?". Asides and a scale's labels, after the question, do not count. */
    static boolean isNegative(String header) {
        String question = Words.words(header.replaceFirst("^\\w?\\d+\\W*", "").split("[(?=\\d]|\\. ", 2)[0]);
        return !question.contains("most")
                && Pattern.compile("\\b((not|never|cannot|dont|t)( \\w+){0,2} (work|be|with|like|want|team|pair)"
                                + "|(rather|prefer) not|least|avoid|unwanted|dislikes?|exclude|veto|nicht)\\b")
                        .matcher(question.replace("at least", ""))
                        .find();
    }

    /** The header without its numbering, so that "Choice 1" and "2nd choice" are one question. */
    static String stem(String header) {
        List<String> stem = new ArrayList<>();
        for (String word : letterWords(header.split("\\(", 2)[0])) {
            if (word.length() > 1 && !NUMBERING.contains(word)) {
                stem.add(word);
            }
        }
        return String.join(" ", stem);
    }

    /** The place that "Choice 2" or "Second choice" gives its column; 0 if it gives none. */
    static int ordinal(String header) {
        Matcher number = Pattern.compile("(\\d{1,5})\\D*$").matcher(header);
        List<String> words = letterWords(header);
        List<String> ordinals = List.of("first", "second", "third", "fourth", "fifth", "sixth");
        for (String ordinal : ordinals) {
            if (words.contains(ordinal)) {
                return ordinals.indexOf(ordinal) + 1;
            }
        }
        return number.find() ? Integer.parseInt(number.group(1)) : 0;
    }

    private static boolean hasWord(String header, Set<String> words) {
        return !Collections.disjoint(letterWords(header), words)
                || !Collections.disjoint(Arrays.asList(Words.words(header).split(" ", -1)), words);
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

    private static Set<String> keys(String spaced) {
        return Set.of(spaced.split(" ", -1));
    }
}
