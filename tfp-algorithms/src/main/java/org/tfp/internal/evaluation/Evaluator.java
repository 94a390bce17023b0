package org.tfp.internal.evaluation;

import static org.tfp.internal.scaled.ScaledScores.plain;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.rules.PlaceSlots;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.scaled.ScaledScores;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Places;
import org.tfp.problem.Revision;
import org.tfp.problem.Scores;

/** The one evaluator: every reported formation is checked against the instance and scored here. */
public final class Evaluator {
    private final ScaledInstance scaled;
    private final Instance instance;
    private final Inspection inspection;
    private final Optional<Formation> earlier;

    public Evaluator(ScaledInstance scaled) {
        this(scaled, Optional.empty());
    }

    /** Teams take the labels of those that are revised, or else of the start if it has any. */
    public Evaluator(ScaledInstance scaled, Optional<Formation> start) {
        earlier = scaled.instance()
                .revision()
                .map(Revision::teams)
                .or(() -> start.filter(own -> !own.labels().isEmpty()));
        this.scaled = scaled;
        instance = scaled.instance();
        inspection = new Inspection(instance);
    }

    /**
     * The formation as padded teams.
     *
     * @throws InvalidProblemException if it is not legal, saying which rule it breaks
     */
    public int[][] seat(Formation formation) {
        inspection.requireLegal(formation);
        int[][] teams = Arrays.stream(inspection.members(formation))
                .map(scaled.padding()::pad)
                .toArray(int[][]::new);
        PlaceSlots places = scaled.places();
        int[][] bySlot = new int[places.placeOf.length][0];
        for (int team = 0; team < formation.places().size(); team++) {
            int place = instance.places().indexOf(formation.places().get(team)).orElseThrow();
            bySlot[
                    places.slots(place)
                            .filter(slot -> bySlot[slot].length == 0)
                            .findFirst()
                            .orElseThrow()] = teams[team];
        }
        return places.isEmpty() ? teams : bySlot;
    }

    /** Scores a formation that an algorithm found, after checking it as if a user had given it. */
    public Evaluation evaluate(Solution solution, Objective objective) {
        Formation formation = labelled(named(solution.teams()));
        try {
            inspection.requireLegal(formation);
        } catch (InvalidProblemException illegal) {
            throw new IllegalStateException("an algorithm gave an illegal formation: " + illegal.getMessage(), illegal);
        }
        Evaluation evaluation = evaluate(formation, utilities -> solution.uplift(), objective);
        if (evaluation.breaches().size() != solution.breaches()
                || evaluation.moves().size() != solution.change().moves()
                || evaluation.totalUtility().compareTo(scaled.scores().totalInUserUnits(solution.total())) != 0) {
            throw new IllegalStateException(
                    "an algorithm miscounted the total, the moves or the breaches " + evaluation.breaches());
        }
        return evaluation;
    }

    /** Scores a formation that holds everyone once. Sizes that are not allowed need an instance scaled for any size. */
    public Evaluation evaluate(Formation formation, Function<int[], Uplift> separation, Objective objective) {
        ScaledScores units = scaled.scores();
        long[] exact = new long[scaled.seats()];
        for (int[] team : inspection.members(formation)) {
            Arrays.stream(team).forEach(member -> exact[member] = units.utilityAmong(team, member));
        }
        Map<String, BigDecimal> byName = new LinkedHashMap<>();
        BigDecimal total = BigDecimal.ZERO;
        BigDecimal fromPlaces = BigDecimal.ZERO;
        Map<String, Places.Choice> met = new PlaceInspection(instance, formation).choicesMet();
        int[] ranks = new int[instance.places().lowestRank()];
        met.values().forEach(choice -> ranks[choice.rank() - 1]++);
        for (int person = 0; person < scaled.people(); person++) {
            Places.Choice choice = met.get(instance.people().get(person));
            BigDecimal forPlace = choice == null
                    ? BigDecimal.ZERO
                    : choice.score().multiply(instance.places().weight());
            BigDecimal utility = units.utilityInUserUnits(person, exact[person]).add(forPlace);
            fromPlaces = fromPlaces.add(forPlace);
            byName.put(instance.people().get(person), plain(utility));
            total = total.add(utility);
        }
        int[] utilities = Arrays.stream(exact).mapToInt(Evaluator::withinRange).toArray();
        Uplift uplift = separation.apply(utilities);
        BigDecimal found = units.gainInUserUnits(uplift.found());
        return new Evaluation(
                formation,
                byName,
                plain(objective.exactly(total, found)),
                plain(total),
                plain(found),
                plain(units.gainInUserUnits(uplift.bound())),
                gains(uplift, utilities),
                inspection.breaches(formation),
                plain(fromPlaces),
                IntStream.of(ranks).boxed().toList(),
                instance.revision().map(revision -> revision.movesTo(formation)).orElse(List.of()));
    }

    private Formation labelled(Formation formation) {
        return earlier.map(own -> formation.labelledAfter(own, instance.rules()))
                .orElse(formation);
    }

    /** In the order of the places, and then of each team's first member. */
    private Formation named(int[][] teams) {
        int[] placeOf = scaled.places().isEmpty() ? new int[teams.length] : scaled.places().placeOf;
        int[][] padded = Arrays.stream(teams).map(scaled.padding()::pad).toArray(int[][]::new);
        List<Integer> used = IntStream.range(0, teams.length)
                .filter(team -> teams[team].length > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(team -> placeOf[team])
                        .thenComparingInt(team -> padded[team][0]))
                .toList();
        return new Formation(
                used.stream()
                        .map(team -> Arrays.stream(padded[team])
                                .filter(seat -> seat < scaled.people())
                                .mapToObj(instance.people()::get)
                                .toList())
                        .toList(),
                scaled.places().isEmpty()
                        ? List.of()
                        : used.stream()
                                .map(team -> instance.places()
                                        .all()
                                        .get(placeOf[team])
                                        .name())
                                .toList());
    }

    private static int withinRange(long utility) {
        if (Math.abs(utility) > Scores.MAX_UNITS) {
            throw new InvalidProblemException(
                    "the scores in one team add up to more than 9 digits; use smaller teams or a smaller scale");
        }
        return (int) utility;
    }

    private Map<String, BigDecimal> gains(Uplift uplift, int[] utilities) {
        int[] members = uplift.members();
        Map<String, BigDecimal> gains = new LinkedHashMap<>();
        long sum = 0;
        boolean willing = true;
        for (int member : members) {
            int gain = scaled.utility(members, member) - utilities[member];
            sum += gain;
            willing &= gain >= 0;
            if (member < scaled.people()) {
                gains.put(instance.people().get(member), plain(scaled.scores().gainInUserUnits(gain)));
            }
        }
        boolean flawless = members.length == 0
                || (scaled.padding().isPadded(members)
                        && new TeamCheck(scaled.clauses()).breaches(members) == 0
                        && scaled.venues().stream()
                                .anyMatch(venue -> venue.takes(uplift.breakAway().stream()
                                        .filter(seat -> seat < scaled.people())
                                        .toList())));
        if (sum != uplift.found() || !willing || !flawless) {
            throw new IllegalStateException("the break-away " + gains + " does not give the claimed " + uplift);
        }
        return gains;
    }
}
