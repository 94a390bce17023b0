package org.tfp.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Scores;
import org.tfp.problem.TeamRule;

/**
 * Makes random instances, with whole scores from 0 to {@code maxUtility}. The same settings and seed give the same
 * instance on every platform; settings that differ only in {@code maxUtility} give the same preferences on another
 * scale.
 */
public record Generator(PreferenceModel model, int people, int teamSize, int maxUtility) {
    private static final int CHARACTERISTICS = 3;

    public Generator {
        if (people < 1 || people > Instance.MAX_PEOPLE) {
            throw new InvalidProblemException("cannot generate " + people + " people; use 1 to " + Instance.MAX_PEOPLE);
        }
        if (teamSize < 1 || teamSize > people) {
            throw new InvalidProblemException("the team size is " + teamSize + "; use 1 to " + people);
        }
        int most = Scores.MAX_UNITS / Math.max(1, teamSize - 1);
        if (maxUtility < 1 || maxUtility > most) {
            throw new InvalidProblemException("the maximum utility is " + maxUtility + "; use 1 to " + most);
        }
    }

    /** An instance without team rules. */
    public Instance instance(long seed) {
        Random random = random(seed);
        return scored(characteristics(random), random);
    }

    /** The scores of {@link #instance}, and three characteristics with quotas that some formation is sure to meet. */
    public Instance instanceWithCharacteristics(long seed) {
        Random random = random(seed);
        boolean[][] holders = characteristics(random);
        Instance instance = scored(holders, random);
        List<TeamRule> rules = new ArrayList<>();
        for (boolean[] holds : holders) {
            List<String> members = IntStream.range(0, people)
                    .filter(person -> holds[person])
                    .mapToObj(instance.people()::get)
                    .toList();
            rules.add(new TeamRule.Quota("q" + (rules.size() + 1), members, 1, cap()));
        }
        return instance.withRules(rules);
    }

    private Random random(long seed) {
        return Seeds.random(seed, model.id().hashCode(), people, teamSize);
    }

    private Instance scored(boolean[][] holders, Random random) {
        int[][] scores = model == PreferenceModel.WISHES
                ? Friendships.draw(people, maxUtility, random).scores()
                : standardised(new RawScores(people, holders, random));
        List<String> names =
                IntStream.rangeClosed(1, people).mapToObj(index -> "p" + index).toList();
        return Instance.ofTeamSize(names, scores, teamSize);
    }

    private int[][] standardised(RawScores raw) {
        int[][] scores = new int[people][];
        for (int rater = 0; rater < people; rater++) {
            scores[rater] = ipsative(raw.row(model, rater), rater);
        }
        return scores;
    }

    /** Puts the rater's mean at the middle of the scale, and three standard deviations at its ends. */
    private int[] ipsative(double[] others, int rater) {
        double sum = 0;
        for (double value : others) {
            sum += value;
        }
        double mean = sum / others.length;
        double squares = 0;
        for (double value : others) {
            squares += (value - mean) * (value - mean);
        }
        double deviation = StrictMath.sqrt(squares / Math.max(1, others.length - 1));
        int[] row = new int[people];
        for (int other = 0; other < others.length; other++) {
            double standard = deviation == 0 ? 0 : (others[other] - mean) / deviation;
            long score = Math.round(maxUtility / 2.0 + standard * maxUtility / 6);
            row[other < rater ? other : other + 1] = (int) Math.max(0, Math.min(maxUtility, score));
        }
        return row;
    }

    /**
     * Model FB over teams of consecutive people. It falls apart by team and characteristic, so its optimum takes
     * everyone of positive weight, then adds or drops the marginal people to meet the quota and the cap.
     */
    private boolean[][] characteristics(Random random) {
        boolean[][] holders = new boolean[CHARACTERISTICS][people];
        int teams = teamCount();
        for (boolean[] holds : holders) {
            for (int team = 0; team < teams; team++) {
                int first = team * people / teams;
                double[] weights = new double[(team + 1) * people / teams - first];
                Arrays.setAll(weights, member -> 2 * random.nextDouble() - 1);
                long positive =
                        Arrays.stream(weights).filter(weight -> weight > 0).count();
                IntStream.range(0, weights.length)
                        .boxed()
                        .sorted((one, other) -> Double.compare(weights[other], weights[one]))
                        .limit(Math.max(1, Math.min(cap(), positive)))
                        .forEach(member -> holds[first + member] = true);
            }
        }
        return holders;
    }

    private int teamCount() {
        return (people + teamSize - 1) / teamSize;
    }

    private int cap() {
        int seats = (people + teamCount() - 1) / teamCount();
        return Math.max(1, seats - 1);
    }
}
