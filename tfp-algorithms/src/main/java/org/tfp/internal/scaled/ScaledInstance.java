package org.tfp.internal.scaled;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.problem.Instance;

/**
 * An instance as the algorithms see it: its scaled scores, its padded sizes, its clauses and the bounds that follow
 * from them. A seat is a person or a kind of empty seat, and a team is an array of {@link #teamSize()} seats. Returned
 * arrays are shared and must not be changed.
 */
public final class ScaledInstance {
    // Up to here the tables are small, and a look-up in them is several times quicker.
    private static final int MOST_PEOPLE_ALWAYS_IN_TABLES = 1200;

    private final Instance instance;
    private final Padding padding;
    private final ScaledScores scores;
    private final ClauseTable clauses;
    private @Nullable CompletionBounds completions;
    private @Nullable Presolve presolve;
    private boolean networkIsKnown;
    private Optional<Network> network = Optional.empty();
    private volatile double scoreSpread;

    public ScaledInstance(Instance instance) {
        this(instance, new Padding(instance.allowedSizes(), instance.people().size()), false);
    }

    private ScaledInstance(Instance instance, Padding padding, boolean anySize) {
        this.instance = instance;
        this.padding = padding;
        scores = new ScaledScores(instance, Math.max(padding.seats(), anySize ? padding.people() + 1 : 0), anySize);
        clauses = ClauseTable.of(instance);
        if (padding.people() <= MOST_PEOPLE_ALWAYS_IN_TABLES) {
            scores.tables();
        }
    }

    /** For the paper's models, which have a 0-1 variable for each seat. */
    public static ScaledInstance withDistinctEmptySeats(Instance instance) {
        return new ScaledInstance(
                instance, new Padding(instance.allowedSizes(), instance.people().size(), true), false);
    }

    /** For scoring teams whose sizes need not be allowed. */
    public static ScaledInstance forAnySize(Instance instance) {
        return new ScaledInstance(
                instance, new Padding(instance.allowedSizes(), instance.people().size()), true);
    }

    public Instance instance() {
        return instance;
    }

    public Padding padding() {
        return padding;
    }

    public ScaledScores scores() {
        return scores;
    }

    public ClauseTable clauses() {
        return clauses;
    }

    /** The number of people, who are seats {@code 0..people()-1}. */
    public int people() {
        return padding.people();
    }

    public int seats() {
        return padding.seats();
    }

    public int teamSize() {
        return padding.teamSize();
    }

    public int fewestTeams() {
        return padding.allowed().fewestTeams();
    }

    public int mostTeams() {
        return padding.allowed().mostTeams();
    }

    public int score(int rater, int rated) {
        return scores.score(rater, rated);
    }

    /** {@link #pairScores} of a person for the people, for one pass over all: sparse scores are not spread into tables for it. */
    int[] pairsWithPeople(int person) {
        return scores.built == null && network().isPresent()
                ? network().orElseThrow().pairScores(person)
                : pairScores(person);
    }

    /** How much this seat wants each other seat. */
    public int[] scoresBy(int rater) {
        return scores.tables().given()[rater];
    }

    /** How much each other seat wants this one. */
    public int[] scoresFor(int rated) {
        return scores.tables().received()[rated];
    }

    /** What this seat and each other add to the total by sharing a team. */
    public int[] pairScores(int seat) {
        return scores.tables().pairs()[seat];
    }

    /** What the empty seats of a team of this size are worth to a member. */
    public int emptyWorth(int person, int size) {
        return (teamSize() - size) * scores.forEmptySeat[person];
    }

    public int utility(int[] team, int member) {
        ScaledScores.Tables tables = scores.built;
        int sum = 0;
        if (tables == null) {
            for (int other : team) {
                sum += scores.score(member, other);
            }
            return sum;
        }
        int[] row = tables.given()[member];
        for (int other : team) {
            sum += row[other];
        }
        return sum;
    }

    public long teamUtility(int[] team) {
        long sum = 0;
        for (int member : team) {
            sum += utility(team, member);
        }
        return sum;
    }

    /** Each seat's utility in a formation. */
    public int[] utilities(int[][] teams) {
        int[] utilities = new int[seats()];
        for (int[] team : teams) {
            for (int member : team) {
                utilities[member] = utility(team, member);
            }
        }
        return utilities;
    }

    /** Whether these seats are a padded team that keeps the rules. A loop does better with a check of its own. */
    public boolean isLegal(int[] team) {
        return padding.isPadded(team) && new TeamCheck(clauses).breaches(team) != TeamCheck.ILLEGAL;
    }

    /** The size of the score differences that matter when people change teams; always positive. */
    public double scoreSpread() {
        // Threads that race here compute the same value.
        if (scoreSpread == 0) {
            scoreSpread = ScoreSpread.of(this);
        }
        return scoreSpread;
    }

    /** The same for a whole team's utility. */
    public double teamSpread() {
        return scoreSpread() * Math.sqrt(Math.max(1, teamSize() * (teamSize() - 1.0) / 2));
    }

    /** Among everyone. Measured once, since it takes a pass over every score. */
    public synchronized CompletionBounds completions() {
        if (completions == null) {
            completions = CompletionBounds.of(this);
        }
        return completions;
    }

    public synchronized Presolve presolve() {
        if (presolve == null) {
            presolve = new Presolve(this);
        }
        return presolve;
    }

    /** The scores as a graph, if they are sparse. */
    public synchronized Optional<Network> network() {
        if (!networkIsKnown) {
            network = Network.of(this);
            networkIsKnown = true;
        }
        return network;
    }
}
