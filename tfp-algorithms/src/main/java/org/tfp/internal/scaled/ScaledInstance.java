package org.tfp.internal.scaled;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.Homes;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.rules.PlaceSlots;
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

    private static volatile SoftReference<@Nullable ScaledInstance> lastForAnySize = new SoftReference<>(null);

    private final Instance instance;
    private final Padding padding;
    private final ScaledScores scores;
    private final ClauseTable clauses;
    private final PlaceSlots places;
    private final Homes homes;
    private final boolean hasScores;
    private @Nullable List<Venue> venues;
    private @Nullable Network anyNetwork;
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
        hasScores = !instance.scores().areAllZero();
        scores = new ScaledScores(instance, Math.max(padding.seats(), anySize ? padding.people() + 1 : 0), anySize);
        clauses = ClauseTable.of(instance);
        places = new PlaceSlots(instance, instance.rules(), padding);
        homes = new Homes(instance, places);
        if (padding.people() <= MOST_PEOPLE_ALWAYS_IN_TABLES) {
            scores.tables();
        }
    }

    /** For the paper's models, which have a 0-1 variable for each seat. */
    public static ScaledInstance withDistinctEmptySeats(Instance instance) {
        return new ScaledInstance(
                instance, new Padding(instance.allowedSizes(), instance.people().size(), true), false);
    }

    /** For scoring teams whose sizes need not be allowed. Edits by hand ask for the same one again and again. */
    @SuppressWarnings("ReferenceEquality") // Instances have no other equality.
    public static ScaledInstance forAnySize(Instance instance) {
        ScaledInstance scaled = lastForAnySize.get();
        if (scaled == null || scaled.instance != instance) {
            scaled = new ScaledInstance(
                    instance,
                    new Padding(instance.allowedSizes(), instance.people().size()),
                    true);
            lastForAnySize = new SoftReference<>(scaled);
        }
        return scaled;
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

    public PlaceSlots places() {
        return places;
    }

    public Homes homes() {
        return homes;
    }

    /** Whether anyone minds who their teammates are. If not, no formation has an uplift. */
    public boolean hasScores() {
        return hasScores;
    }

    public int placeWorth(int person, int place) {
        return scores.forPlace[person][place];
    }

    /** The total of a formation, given its {@link #utilities}, which leave the places out. */
    public long total(int[][] teams, int[] utilities) {
        long total = IntStream.of(utilities).asLongStream().sum();
        for (int slot = 0; slot < places.placeOf.length; slot++) {
            for (int seat : teams[slot]) {
                total += seat < people() ? placeWorth(seat, places.placeOf[slot]) : 0;
            }
        }
        return total;
    }

    /** An upper bound on the total: everyone in their best team, at their best place. */
    public long mostTotal() {
        return completions().everyonesBest() + mostFromPlaces();
    }

    public long mostFromPlaces() {
        return IntStream.range(0, people()).mapToLong(this::bestPlaceWorth).sum();
    }

    public int bestPlaceWorth(int person) {
        return IntStream.of(scores.forPlace[person]).max().orElse(0);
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
            scoreSpread = Math.max(hasScores() ? ScoreSpread.of(this) : 1, ScoreSpread.ofPlaces(scores.forPlace));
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

    /** The same, however dense they are. */
    public synchronized Network anyNetwork() {
        if (anyNetwork == null) {
            anyNetwork = network().or(() -> Network.of(this, Long.MAX_VALUE)).orElseThrow();
        }
        return anyNetwork;
    }

    public synchronized List<Venue> venues() {
        if (venues == null) {
            venues = Venue.of(this);
        }
        return venues;
    }
}
