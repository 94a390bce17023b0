package org.tfp.internal.evaluation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Breach;
import org.tfp.problem.Clause;
import org.tfp.problem.Formation;
import org.tfp.problem.Gauge;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Request;
import org.tfp.problem.Tally;
import org.tfp.problem.TeamNames;
import org.tfp.problem.TeamRule;

/** Says in words where a formation departs from the instance's sizes, rules and requests. */
public final class Inspection {
    private static final String CHANGE_PLACES = "change the teams or the places";

    private final Instance instance;

    private record Violation(Breach breach, String cure) {}

    public Inspection(Instance instance) {
        this.instance = instance;
    }

    /** The sizes and rules that the formation breaks. */
    public List<Breach> violations(Formation formation) {
        return find(formation).stream().map(Violation::breach).toList();
    }

    /** Throws {@link InvalidProblemException} for the first violation, with its cure. */
    public void requireLegal(Formation formation) {
        List<Violation> found = find(formation);
        if (!found.isEmpty()) {
            int more = found.size() - 1;
            throw new InvalidProblemException(found.get(0).breach().text() + "; "
                    + found.get(0).cure()
                    + (more == 0 ? "" : ". There " + (more == 1 ? "is 1 more fault" : "are " + more + " more faults")));
        }
    }

    List<Breach> breaches(Formation formation) {
        int[] teamOf = teamOf(members(formation));
        PlaceInspection places = new PlaceInspection(instance, formation);
        IntFunction<String> names = names(formation);
        List<Breach> breaches = new ArrayList<>();
        for (Request request : instance.requests()) {
            for (Request.Term term : request.terms(instance)) {
                failingTeams(term.clause(), teamOf, formation.teams().size())
                        .forEach(team -> breaches.add(term.breach()
                                .apply(names.apply(team), formation.teams().get(team))));
            }
        }
        breaches.addAll(places.outsideTheirLists());
        return breaches;
    }

    /** How many of the violations come from the teams' sizes and number alone. */
    int seatingFaults(Formation formation) {
        return seating(formation, new PlaceInspection(instance, formation), String::valueOf)
                .size();
    }

    /**
     * Each team's people by index.
     *
     * @throws InvalidProblemException unless everyone is in exactly one team
     */
    int[][] members(Formation formation) {
        int[] teamOf = new int[instance.people().size()];
        int[][] teams = new int[formation.teams().size()][];
        for (int team = 0; team < teams.length; team++) {
            int number = team + 1;
            teams[team] = formation.teams().get(team).stream()
                    .mapToInt(name -> instance.indexOf(name)
                            .orElseThrow(() -> new InvalidProblemException("team " + number + " has '" + name
                                    + "', who is not among the people; correct or remove the name")))
                    .toArray();
            for (int person : teams[team]) {
                if (teamOf[person] != 0) {
                    throw new InvalidProblemException("'" + instance.people().get(person) + "' is in team "
                            + teamOf[person] + " and again in team " + number + "; list each person once");
                }
                teamOf[person] = number;
            }
        }
        List<String> missing = IntStream.range(0, teamOf.length)
                .filter(person -> teamOf[person] == 0)
                .mapToObj(instance.people()::get)
                .toList();
        if (!missing.isEmpty()) {
            throw new InvalidProblemException("no team has " + String.join(", ", missing) + "; put everyone in a team");
        }
        return teams;
    }

    private List<Violation> find(Formation formation) {
        List<List<String>> named = formation.teams();
        int[] teamOf = teamOf(members(formation));
        PlaceInspection places = new PlaceInspection(instance, formation);
        IntFunction<String> names = names(formation);
        List<Violation> found = seating(formation, places, names);
        places.misplaced().forEach(breach -> found.add(new Violation(breach, CHANGE_PLACES)));
        for (TeamRule rule : instance.rules()) {
            Gauge gauge = rule.gauge(instance);
            failingTeams(rule.clause(instance), teamOf, named.size())
                    .forEach(team -> found.add(new Violation(
                            Breach.ofTeam(
                                    named.get(team),
                                    names.apply(team) + " breaks the rule that " + rule.describe(),
                                    gauge),
                            "change the team or drop the rule")));
        }
        return found;
    }

    private List<Violation> seating(Formation formation, PlaceInspection places, IntFunction<String> names) {
        List<Violation> found = new ArrayList<>();
        Set<List<String>> refused = new HashSet<>();
        for (Breach breach : places.seating(names)) {
            found.add(new Violation(breach, CHANGE_PLACES));
            refused.add(breach.people());
        }
        // The allowed sizes follow from the places' own, so a size that those refuse is not reported again.
        wrongSizes(formation.teams(), names).stream()
                .filter(wrong -> wrong.breach().people().isEmpty()
                        || !refused.contains(wrong.breach().people()))
                .forEach(found::add);
        return found;
    }

    private List<Violation> wrongSizes(List<List<String>> named, IntFunction<String> names) {
        AllowedSizes allowed = instance.allowedSizes();
        List<Breach> wrong = new ArrayList<>();
        if (allowed.fewestTeams() == allowed.mostTeams() && named.size() != allowed.fewestTeams()) {
            String sizes = allowed.even() ? String.valueOf(allowed.largest()) : allowed.describe();
            wrong.add(new Breach(
                    List.of(),
                    "there " + (named.size() == 1 ? "is 1 team" : "are " + named.size() + " teams") + ", but "
                            + instance.people().size() + " people in teams of " + sizes + " make "
                            + allowed.fewestTeams()));
        }
        for (int team = 0; team < named.size(); team++) {
            int size = named.get(team).size();
            if (!allowed.allows(size)) {
                String asked = allowed.listed().isEmpty() ? "every team must have " : "the teams must have ";
                wrong.add(new Breach(
                        named.get(team),
                        names.apply(team) + " has " + PlaceInspection.counted(size, "person", "people") + "; " + asked
                                + allowed.describe()));
            }
        }
        List<Integer> sizes = named.stream().map(List::size).toList();
        if (wrong.isEmpty() && !allowed.allows(sizes)) {
            String given = sizes.stream().map(String::valueOf).collect(Collectors.joining(", "));
            wrong.add(new Breach(List.of(), "the teams have " + given + " people, not " + allowed.describe()));
        }
        return wrong.stream()
                .map(breach -> new Violation(breach, "change the teams or the team size"))
                .toList();
    }

    private static IntStream failingTeams(Clause clause, int[] teamOf, int teams) {
        int[] failing = new int[teams];
        for (Tally tally : clause.tallies()) {
            long[] sums = new long[teams];
            tally.weights().forEach((person, weight) -> sums[teamOf[person]] += weight);
            for (int team = 0; team < teams; team++) {
                failing[team] += tally.allows(sums[team]) ? 0 : 1;
            }
        }
        return IntStream.range(0, teams).filter(team -> failing[team] > clause.mostFailing());
    }

    private int[] teamOf(int[][] teams) {
        int[] teamOf = new int[instance.people().size()];
        for (int team = 0; team < teams.length; team++) {
            for (int person : teams[team]) {
                teamOf[person] = team;
            }
        }
        return teamOf;
    }

    /** Most formations have no fault to word, so the names are worked out only when one is asked for. */
    private IntFunction<String> names(Formation formation) {
        AtomicReference<@Nullable TeamNames> known = new AtomicReference<>();
        return team -> Objects.requireNonNull(
                        known.updateAndGet(own -> own == null ? new TeamNames(instance, formation) : own))
                .name(team);
    }
}
