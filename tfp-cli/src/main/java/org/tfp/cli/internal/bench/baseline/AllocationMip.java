package org.tfp.cli.internal.bench.baseline;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.mip.Constraint;
import org.tfp.mip.MipSolution;
import org.tfp.mip.Model;
import org.tfp.mip.Variable;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;

/**
 * Each party takes a place that one of them lists, or joins a pool that any place draws on by size alone. A breach
 * costs more than any difference in the total.
 */
final class AllocationMip {
    // Beyond this a solver's doubles could hide a unit of score.
    private static final double LARGEST_OBJECTIVE = 1e12;

    private final Model model;
    private final Places places;
    private final int decimals;
    private final long mostTotal;
    private final long breachCost;
    private final List<PlaceRule> rules;
    private final Map<String, PlaceRows> rows = new LinkedHashMap<>();
    private final List<Pick> picks = new ArrayList<>();
    private final List<Draw> draws = new ArrayList<>();

    /** No formation has fewer breaches, and none with as few as the solution has a higher total. */
    record Bounds(int breaches, BigDecimal total) {}

    /** A party at a place, or in the pool if the place is empty. */
    private record Pick(Party party, String place, long breaches, Variable taken) {}

    /** How many parties of one size a place takes from the pool. */
    private record Draw(int size, String place, Variable count) {}

    AllocationMip(Instance instance, Model model) {
        this.model = model;
        places = instance.places();
        decimals = places.decimals();
        rules = instance.rules().stream()
                .flatMap(rule -> rule instanceof PlaceRule onPlaces ? Stream.of(onPlaces) : Stream.empty())
                .toList();
        mostTotal = instance.people().stream()
                .mapToLong(person -> places.choicesOf(person).stream()
                        .mapToLong(choice -> Math.abs(units(choice.score())))
                        .reduce(0, Math::max))
                .sum();
        breachCost = 2 * mostTotal + 1;
        if ((double) breachCost * instance.people().size() > LARGEST_OBJECTIVE) {
            throw MipPeer.refusal("scores with this many digits");
        }
        List<Party> parties = Party.of(instance);
        boolean hasGroups = parties.size() < instance.people().size();
        places.all()
                .forEach(place ->
                        rows.put(place.name(), new PlaceRows(model, place, instance.allowedSizes(), hasGroups)));
        parties.forEach(this::addParty);
        addPool();
        rows.values().forEach(PlaceRows::addRows);
        model.addRow(teamsAt(rows.keySet())
                .between(
                        instance.allowedSizes().fewestTeams(),
                        instance.allowedSizes().mostTeams()));
        for (PlaceRule rule : rules) {
            if (rule instanceof PlaceRule.Limit limit) {
                limit.groups()
                        .forEach(group -> model.addRow(teamsAt(group.places()).atMost(group.teams())));
            }
        }
    }

    Formation formation(MipSolution solution) {
        Map<String, List<Party>> parties = new HashMap<>();
        Map<Integer, Deque<Party>> pool = new HashMap<>();
        for (Pick pick : taken(solution)) {
            if (pick.place.isEmpty()) {
                pool.computeIfAbsent(pick.party.size(), size -> new ArrayDeque<>())
                        .add(pick.party);
            } else {
                parties.computeIfAbsent(pick.place, place -> new ArrayList<>()).add(pick.party);
            }
        }
        for (Draw draw : draws) {
            for (long count = Math.round(solution.value(draw.count)); count > 0; count--) {
                parties.computeIfAbsent(draw.place, place -> new ArrayList<>())
                        .add(requireNonNull(pool.get(draw.size)).pop());
            }
        }
        List<List<String>> teams = new ArrayList<>();
        List<String> teamPlaces = new ArrayList<>();
        rows.forEach((place, own) -> own.teams(solution, parties.getOrDefault(place, List.of()))
                .forEach(team -> {
                    teams.add(team);
                    teamPlaces.add(place);
                }));
        return new Formation(teams, teamPlaces);
    }

    Bounds bounds(MipSolution solution) {
        long breaches = taken(solution).stream().mapToLong(Pick::breaches).sum();
        // The objective is whole, and every total is within mostTotal of 0.
        double bound = Math.floor(0.5 + (solution.status().isCutShort() ? solution.bound() : solution.objective()));
        return new Bounds(
                (int) Math.max(0, Math.ceil((-mostTotal - bound) / breachCost)),
                BigDecimal.valueOf((long) Math.min((double) mostTotal, bound + breachCost * breaches), decimals));
    }

    private void addParty(Party party) {
        List<String> admitted = rows.keySet().stream()
                .filter(place -> rules.stream()
                        .allMatch(rule -> party.members().stream().allMatch(person -> rule.admits(person, place))))
                .toList();
        // The pool may send a party anywhere, so it is not for one that is barred somewhere or scores a place below 0.
        boolean pooled = admitted.size() == rows.size()
                && party.choices(places).allMatch(choice -> choice.score().signum() >= 0);
        Constraint.Builder once = Constraint.builder();
        for (String place : pooled
                ? party.choices(places).map(Places.Choice::place).distinct().toList()
                : admitted) {
            Variable taken = pick(party, place, party.breaches(places, place), units(party.score(places, place)));
            at(place).arrive(taken, party.size());
            once.add(taken, 1);
        }
        if (pooled) {
            once.add(pick(party, "", party.listers(places), 0), 1);
        }
        model.addRow(once.equalTo(1));
    }

    private Variable pick(Party party, String place, long breaches, long score) {
        Variable taken = model.addBinary((double) (score - breachCost * breaches));
        picks.add(new Pick(party, place, breaches, taken));
        return taken;
    }

    private void addPool() {
        picks.stream()
                .filter(pick -> pick.place.isEmpty())
                .collect(Collectors.groupingBy(pick -> pick.party.size()))
                .forEach((size, pooled) -> {
                    Constraint.Builder balance = Constraint.builder();
                    pooled.forEach(pick -> balance.add(pick.taken, 1));
                    rows.forEach((place, own) -> {
                        Variable count = model.addInteger(0, pooled.size(), 0);
                        draws.add(new Draw(size, place, count));
                        own.arrive(count, size);
                        balance.add(count, -1);
                    });
                    model.addRow(balance.equalTo(0));
                });
    }

    private List<Pick> taken(MipSolution solution) {
        return picks.stream().filter(pick -> solution.value(pick.taken) > 0.5).toList();
    }

    private Constraint.Builder teamsAt(Iterable<String> some) {
        Constraint.Builder row = Constraint.builder();
        some.forEach(place -> row.add(at(place).teams, 1));
        return row;
    }

    private PlaceRows at(String place) {
        return requireNonNull(rows.get(place));
    }

    private long units(BigDecimal score) {
        return score.multiply(places.weight()).movePointRight(decimals).longValueExact();
    }
}
