package org.tfp.internal.evaluation;

import static org.tfp.internal.evaluation.ClauseShifts.NOBODY;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.evaluation.ClauseShifts.Shift;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.scaled.ScaledScores;
import org.tfp.problem.Formation;
import org.tfp.problem.Gauge;
import org.tfp.problem.Instance;
import org.tfp.problem.Measure;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Request;
import org.tfp.problem.Swap;
import org.tfp.problem.TeamNames;
import org.tfp.problem.TeamRule;

/** Tries one person in every other seat, and scores only what changes. */
public final class SwapSearch {
    // Distances are sums of fractions, and their last digits must not decide between equal swaps.
    private static final double DISTANCE_GRAIN = 1e-9;

    private final Instance instance;
    private final Formation formation;
    private final Inspection inspection;
    private final ScaledInstance scaled;
    private final TeamNames names;
    private final int[][] teams;
    private final int person;
    private final int home;
    private final ClauseShifts rules;
    private final ClauseShifts requests;
    private final List<PlaceRule> placeRules;
    private final Set<String> held;
    private final int seatingFaults;

    /** A team with the sums of its tallies. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Side(int team, long[] ofRules, long[] ofRequests) {}

    private record Candidate(Swap swap, long distance) {}

    public SwapSearch(Instance instance, Formation formation, int person) {
        this.instance = instance;
        this.formation = formation;
        this.person = person;
        inspection = new Inspection(instance);
        teams = inspection.members(formation);
        home = IntStream.range(0, teams.length)
                .filter(team -> IntStream.of(teams[team]).anyMatch(member -> member == person))
                .findAny()
                .orElseThrow();
        seatingFaults = inspection.seatingFaults(formation);
        scaled = ScaledInstance.forAnySize(instance);
        names = new TeamNames(instance, formation);
        int people = instance.people().size();
        rules = new ClauseShifts(
                instance.rules().stream().map(rule -> rule.clause(instance)).toList(), people);
        requests = new ClauseShifts(
                instance.requests().stream()
                        .flatMap(request -> request.terms(instance).stream())
                        .map(Request.Term::clause)
                        .toList(),
                people);
        placeRules = instance.rules().stream()
                .filter(PlaceRule.class::isInstance)
                .map(PlaceRule.class::cast)
                .toList();
        held = held();
    }

    public List<Swap> best(int most) {
        if (held.contains(name(person))) {
            return List.of();
        }
        Side from = side(home);
        List<Candidate> found = new ArrayList<>();
        for (int team : names.order()) {
            if (team != home) {
                Side to = side(team);
                move(from, to).ifPresent(found::add);
                IntStream.of(teams[team])
                        .filter(partner -> !held.contains(name(partner)))
                        .forEach(partner -> swap(from, to, partner).ifPresent(found::add));
            }
        }
        return found.stream()
                .sorted(Comparator.<Candidate>comparingInt(each -> each.swap.violations())
                        .thenComparingLong(Candidate::distance)
                        .thenComparingInt(each -> each.swap.breaches())
                        .thenComparing(each -> each.swap.total(), Comparator.reverseOrder()))
                .limit(most)
                .map(Candidate::swap)
                .toList();
    }

    private Optional<Candidate> swap(Side from, Side to, int partner) {
        Shift ofRules = rules.shift(from.ofRules, person, partner)
                .plus(rules.shift(to.ofRules, partner, person))
                .plus(admission(person, home, to.team))
                .plus(admission(partner, to.team, home));
        if (ofRules.harms()) {
            return Optional.empty();
        }
        int breaches = requests.shift(from.ofRequests, person, partner).failures()
                + requests.shift(to.ofRequests, partner, person).failures()
                + outside(partner, home)
                - outside(partner, to.team);
        long gain = replacing(home, person, partner) + replacing(to.team, partner, person);
        return Optional.of(candidate(Optional.of(name(partner)), to.team, ofRules, breaches, gain));
    }

    private Optional<Candidate> move(Side from, Side to) {
        int[] left =
                IntStream.of(teams[home]).filter(member -> member != person).toArray();
        int[] joined = IntStream.concat(IntStream.of(teams[to.team]), IntStream.of(person))
                .toArray();
        boolean closes = left.length == 0;
        if (joined.length > largest(to.team) || (!closes && left.length < smallest(home))) {
            return Optional.empty();
        }
        Shift ofRules = (closes ? rules.closing(from.ofRules) : rules.shift(from.ofRules, person, NOBODY))
                .plus(rules.shift(to.ofRules, NOBODY, person))
                .plus(admission(person, home, to.team));
        if (ofRules.harms()) {
            return Optional.empty();
        }
        int faults = inspection.seatingFaults(moved(to.team)) - seatingFaults;
        if (faults > 0 || (closes && closesTooMuch())) {
            return Optional.empty();
        }
        int nearer = (teams[home].length > largest(home) ? 1 : 0) + (teams[to.team].length < smallest(to.team) ? 1 : 0);
        Shift ofRequests = closes ? requests.closing(from.ofRequests) : requests.shift(from.ofRequests, person, NOBODY);
        int breaches = ofRequests.failures()
                + requests.shift(to.ofRequests, NOBODY, person).failures();
        long gain =
                worth(left, home) + worth(joined, to.team) - worth(teams[home], home) - worth(teams[to.team], to.team);
        return Optional.of(
                candidate(Optional.empty(), to.team, ofRules.plus(new Shift(faults, -nearer, false)), breaches, gain));
    }

    private Candidate candidate(Optional<String> partner, int team, Shift ofRules, int breaches, long gain) {
        long distance = Math.round(ofRules.distance() / DISTANCE_GRAIN);
        return new Candidate(
                new Swap(
                        name(person),
                        partner,
                        team,
                        names.name(team),
                        ofRules.failures(),
                        ofRules.failures() < 0 || distance < 0,
                        breaches + outside(person, team) - outside(person, home),
                        ScaledScores.plain(scaled.scores().gainInUserUnits(gain))),
                distance);
    }

    /** Those whose lock holds where they are. */
    private Set<String> held() {
        Set<String> people = new HashSet<>();
        for (TeamRule rule : instance.rules()) {
            if (rule instanceof TeamRule.Lock lock) {
                Set<String> locked =
                        lock.teams().values().stream().flatMap(List::stream).collect(Collectors.toSet());
                Gauge gauge = lock.gauge(instance);
                formation.teams().stream()
                        .filter(team -> gauge.measure(team).map(Measure::kept).orElse(true))
                        .flatMap(List::stream)
                        .filter(locked::contains)
                        .forEach(people::add);
            }
        }
        return people;
    }

    private Shift admission(int mover, int from, int to) {
        Shift shift = new Shift(0, 0, false);
        for (PlaceRule rule : placeRules) {
            int change = (rule.admits(name(mover), formation.places().get(to)) ? 0 : 1)
                    - (rule.admits(name(mover), formation.places().get(from)) ? 0 : 1);
            shift = shift.plus(new Shift(change, change, change > 0));
        }
        return shift;
    }

    /** Whether the person's team is needed, by the number of teams or by its place. */
    private boolean closesTooMuch() {
        return teams.length <= instance.allowedSizes().fewestTeams()
                || place(home)
                        .filter(place ->
                                place.required() && Collections.frequency(formation.places(), place.name()) == 1)
                        .isPresent();
    }

    private Formation moved(int to) {
        List<List<String>> after = new ArrayList<>(formation.teams());
        List<String> places = new ArrayList<>(formation.places());
        after.set(
                to,
                Stream.concat(after.get(to).stream(), Stream.of(name(person))).toList());
        after.set(
                home,
                after.get(home).stream()
                        .filter(member -> !member.equals(name(person)))
                        .toList());
        if (after.get(home).isEmpty()) {
            after.remove(home);
            if (!places.isEmpty()) {
                places.remove(home);
            }
        }
        return new Formation(after, places);
    }

    /** What a team's total gains when one member takes another's seat. */
    private long replacing(int team, int leaver, int joiner) {
        int[] after = IntStream.of(teams[team])
                .map(member -> member == leaver ? joiner : member)
                .toArray();
        return share(after, joiner, team) - share(teams[team], leaver, team);
    }

    private long share(int[] members, int member, int team) {
        return utility(members, member, team)
                + IntStream.of(members)
                        .mapToLong(other -> scaled.score(other, member))
                        .sum();
    }

    private long worth(int[] members, int team) {
        return IntStream.of(members)
                .mapToLong(member -> utility(members, member, team))
                .sum();
    }

    private long utility(int[] members, int member, int team) {
        return scaled.scores().utilityAmong(members, member)
                + (formation.places().isEmpty() ? 0 : scaled.placeWorth(member, placeIndex(team)));
    }

    private int outside(int member, int team) {
        return !formation.places().isEmpty()
                        && instance.places()
                                .isOutsideList(name(member), formation.places().get(team))
                ? 1
                : 0;
    }

    private int smallest(int team) {
        return Math.max(
                instance.allowedSizes().smallest(), place(team).map(Place::min).orElse(1));
    }

    private int largest(int team) {
        return Math.min(
                instance.allowedSizes().largest(), place(team).map(Place::max).orElse(Place.NO_LIMIT));
    }

    private Optional<Place> place(int team) {
        return formation.places().isEmpty()
                ? Optional.empty()
                : Optional.of(instance.places().all().get(placeIndex(team)));
    }

    private int placeIndex(int team) {
        return instance.places().indexOf(formation.places().get(team)).orElseThrow();
    }

    private Side side(int team) {
        return new Side(team, rules.sums(teams[team]), requests.sums(teams[team]));
    }

    private String name(int member) {
        return instance.people().get(member);
    }
}
