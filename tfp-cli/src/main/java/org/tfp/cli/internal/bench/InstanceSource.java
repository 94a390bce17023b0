package org.tfp.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.generator.Generator;
import org.tfp.generator.NamedJob;
import org.tfp.io.Survey;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Places;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamSizes;

/**
 * Where an instance comes from, so that the worker can get it for itself: a file, a generator or a job.
 *
 * @param flags those with which a file is read, as {@code solve} takes them
 * @param job its id at scale 1
 */
record InstanceSource(
        @Nullable String file,
        List<String> flags,
        @Nullable Generator generator,
        @Nullable String job,
        int scale,
        long seed,
        boolean characteristics) {
    /** What follows an instance's name in that of its places. */
    static final String PLACES_ENDING = "_places.csv";

    private static final int DIGEST_BYTES = 8;

    // The names that generated instances get, which files may share.
    private static final Pattern NAME = Pattern.compile("(g[1-4]|wishes)-n\\d+-s\\d+-u(\\d{1,9})\\b.*");

    static InstanceSource ofFile(Path file, List<String> flags) {
        return new InstanceSource(file.toAbsolutePath().toString(), List.copyOf(flags), null, null, 1, 0, false);
    }

    static InstanceSource generated(Generator generator, long seed, boolean characteristics) {
        return new InstanceSource(null, List.of(), generator, null, 1, seed, characteristics);
    }

    static InstanceSource ofJob(NamedJob job, int scale, long seed) {
        return new InstanceSource(null, List.of(), null, job.id(1), scale, seed, false);
    }

    Instance load() {
        if (generator != null) {
            return characteristics ? generator.instanceWithCharacteristics(seed) : generator.instance(seed);
        }
        return job != null ? NamedJob.ofId(job).instance(scale, seed) : survey().instance();
    }

    /** The file and those that the flags name. */
    List<Path> files() {
        return survey().files();
    }

    private Survey survey() {
        return ReadingFlags.parse(flags).load(Path.of(requireNonNull(file)), note -> {});
    }

    /** Loads the instance once, and gives its problem at any alpha and known value. */
    BiFunction<Double, Problem.@Nullable Known, Problem> problems(String set, String name) {
        Instance instance = load();
        Matcher parts = NAME.matcher(name.substring(name.lastIndexOf('/') + 1));
        boolean generated = parts.matches();
        String digest = digest(instance);
        String asked = ReadingFlags.changingTheProblem(flags).stream()
                .filter(flag -> !flag.matches("--team-size=\\d+") && !flag.endsWith(PLACES_ENDING))
                .collect(Collectors.joining(" "));
        return (alpha, known) -> new Problem(
                set,
                name,
                digest,
                generated ? parts.group(1) : null,
                instance.people().size(),
                instance.teamSize(),
                generated ? Integer.valueOf(parts.group(2)) : null,
                instance.rules().size(),
                requests(instance),
                instance.places().isEmpty()
                        ? unevenSizes(instance)
                        : Text.count(instance.places().all().size(), "place", "places"),
                asked.isEmpty() ? null : asked,
                alpha,
                known);
    }

    /** The lists of places count as one, since they too can be breached. */
    static int requests(Instance instance) {
        return instance.requests().size() + (instance.places().lowestRank() > 0 ? 1 : 0);
    }

    static Instance multiplied(Instance instance, int multiplier) {
        if (multiplier == 1) {
            return instance;
        }
        Scores scores = instance.scores();
        int[][] units = new int[scores.size()][scores.size()];
        for (int rater = 0; rater < units.length; rater++) {
            for (int rated = 0; rated < units.length; rated++) {
                long product = (long) scores.units(rater, rated) * multiplier;
                if (Math.abs(product) > Scores.MAX_UNITS) {
                    throw new InvalidProblemException(
                            "a score times " + multiplier + " has more than 9 digits; use a smaller multiplier");
                }
                units[rater][rated] = (int) product;
            }
        }
        Places places = instance.places();
        return Instance.of(
                        instance.people(),
                        Scores.ofUnits(units, scores.decimals()),
                        instance.sizes(),
                        places.withWeight(places.weight().multiply(BigDecimal.valueOf(multiplier))))
                .withEmptySeat(instance.emptySeat())
                .withRules(instance.rules())
                .withRequests(instance.requests());
    }

    /** Null where the sizes differ by one at most and follow from the head count. */
    static @Nullable String unevenSizes(Instance instance) {
        if (instance.sizes() instanceof TeamSizes.Range range) {
            return range.min() + ".." + range.max()
                    + (range.teams().isPresent() ? " in " + range.teams().getAsInt() : "");
        }
        return instance.sizes() instanceof TeamSizes.Listed list
                ? list.sizes().stream().map(String::valueOf).collect(Collectors.joining(","))
                : null;
    }

    private static String digest(Instance instance) {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
        Scores scores = instance.scores();
        List<Object> parts = List.of(
                instance.people(), instance.teamCount(), instance.emptySeat(), instance.rules(), scores.decimals());
        digest.update(parts.toString().getBytes(UTF_8));
        // Only where there are some, so that an instance without them keeps the digest that saved records have.
        if (unevenSizes(instance) != null || !instance.requests().isEmpty()) {
            digest.update((unevenSizes(instance) + " " + instance.requests()).getBytes(UTF_8));
        }
        Places places = instance.places();
        if (!places.isEmpty()) {
            List<Object> ofPlaces = List.of(
                    places.all(),
                    instance.people().stream().map(places::choicesOf).toList(),
                    Text.number(places.weight()),
                    places.worstChoice());
            digest.update(ofPlaces.toString().getBytes(UTF_8));
        }
        ByteBuffer row = ByteBuffer.allocate(Integer.BYTES * scores.size());
        for (int rater = 0; rater < scores.size(); rater++) {
            for (int rated = 0; rated < scores.size(); rated++) {
                row.putInt(scores.units(rater, rated));
            }
            digest.update(row.flip());
            row.clear();
        }
        return HexFormat.of().formatHex(digest.digest(), 0, DIGEST_BYTES);
    }
}
