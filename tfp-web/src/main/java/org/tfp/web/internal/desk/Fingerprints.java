package org.tfp.web.internal.desk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tfp.io.Work;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;

/**
 * Tells whether a saved proof is about the problem at hand. It covers the instance and not the files, so a proof also
 * lapses if a later release reads the same files differently.
 */
final class Fingerprints {
    private Fingerprints() {}

    static String of(Instance instance) {
        MessageDigest digest = sha256();
        Scores scores = instance.scores();
        ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * scores.size());
        for (int rater = 0; rater < scores.size(); rater++) {
            row.clear();
            for (int rated = 0; rated < scores.size(); rated++) {
                row.putInt(scores.units(rater, rated));
            }
            digest.update(row.array());
        }
        List<Object> rest = List.of(
                scores.decimals(),
                instance.people(),
                instance.sizes(),
                instance.emptySeat(),
                instance.rules(),
                instance.requests());
        // Without the labels, so that naming a team loses no proof.
        String revised = instance.revision()
                .map(revision -> revision.teams().withLabels(List.of()).toString() + revision.maxMoves())
                .orElse("");
        return HexFormat.of().formatHex(digest.digest((rest + of(instance.places()) + revised).getBytes(UTF_8)));
    }

    /** Empty without places, so that proofs which were saved without any still match. */
    private static String of(Places places) {
        return places.isEmpty()
                ? ""
                : List.of(
                                places.all(),
                                places.rankings(),
                                places.ratings(),
                                places.weight().stripTrailingZeros(),
                                places.worstChoice())
                        .toString();
    }

    static String ofSolve(ClassReading reading, Work work) {
        return ofRun(reading, work, "alpha " + work.alpha());
    }

    static String ofFrontier(ClassReading reading, Work work) {
        return ofRun(reading, work, "frontier");
    }

    /** Each team with its place or "", without their order or the order within them. */
    static Map<Set<String>, String> unordered(Formation formation) {
        Map<Set<String>, String> places = new HashMap<>();
        for (int team = 0; team < formation.teams().size(); team++) {
            places.put(
                    Set.copyOf(formation.teams().get(team)),
                    formation.places().isEmpty() ? "" : formation.places().get(team));
        }
        return places;
    }

    private static String ofRun(ClassReading reading, Work work, String aim) {
        Instance instance = reading.required().instance();
        List<String> locks = work.lock().stream()
                .flatMap(lock -> lock.teams().values().stream())
                .map(team -> team.stream()
                        .map(person -> instance.indexOf(person).orElseThrow())
                        .sorted()
                        .toList()
                        .toString())
                .sorted()
                .toList();
        String pins = work.pins().stream().map(Object::toString).sorted().collect(Collectors.joining());
        return HexFormat.of().formatHex(sha256().digest((reading.fingerprint() + aim + locks + pins).getBytes(UTF_8)));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
