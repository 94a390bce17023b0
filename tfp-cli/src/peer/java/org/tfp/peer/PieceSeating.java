package org.tfp.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * For sparse scores: a variable for each connected set of people, and a count for each way to glue such pieces into a
 * team. Glued pieces that happen to touch get more than the model says.
 */
final class PieceSeating implements Seating {
    private static final int MOST_TEAM_SIZE = 12;

    private final CpModel model;
    private final ScaledInstance scaled;
    private final Network network;
    private final Map<List<Integer>, BoolVar> chosen = new LinkedHashMap<>();
    private final List<List<List<Integer>>> byPerson = new ArrayList<>();

    /** By the sizes of a team's pieces, largest first: how many teams are made so. */
    private final Map<List<Integer>, IntVar> patterns = new LinkedHashMap<>();

    PieceSeating(CpModel model, ScaledInstance scaled, Network network, List<List<Integer>> pieces) {
        this.model = model;
        this.scaled = scaled;
        this.network = network;
        IntStream.range(0, scaled.people()).forEach(person -> byPerson.add(new ArrayList<>()));
        List<LinearExprBuilder> unplaced = Stream.generate(LinearExpr::newBuilder)
                .limit(scaled.teamSize() + 1L)
                .toList();
        for (List<Integer> piece : pieces) {
            BoolVar variable = model.newBoolVar("");
            chosen.put(piece, variable);
            piece.forEach(person -> byPerson.get(person).add(piece));
            unplaced.get(piece.size()).add(variable);
        }
        byPerson.forEach(
                own -> model.addExactlyOne(own.stream().map(chosen::get).toArray(Literal[]::new)));
        Arrays.stream(scaled.padding().sizes()).forEach(size -> listPatterns(List.of(), size, size));
        patterns.forEach(
                (sizes, count) -> sizes.forEach(size -> unplaced.get(size).addTerm(count, -1)));
        unplaced.forEach(left -> model.addEquality(left, 0));
        Support.limitTeams(model, scaled, size -> patterns.keySet().stream()
                .filter(sizes -> sizes.stream().mapToInt(part -> part).sum() == size)
                .map(patterns::get)
                .toList());
    }

    /** Each in rising order. Absent if there are too many, or if it matters how they are glued. */
    static Optional<List<List<Integer>>> pieces(ScaledInstance scaled, Network network, int most) {
        int smallest = scaled.padding().allowed().smallest();
        boolean gluingIsFree = scaled.clauses().isEmpty()
                && Arrays.stream(network.given).flatMapToInt(Arrays::stream).allMatch(departure -> departure >= 0)
                && IntStream.range(0, scaled.people())
                        .allMatch(person -> network.baseUtility(person, smallest)
                                == network.baseUtility(person, scaled.teamSize()));
        if (!gluingIsFree || scaled.teamSize() > MOST_TEAM_SIZE) {
            return Optional.empty();
        }
        List<List<Integer>> pieces = new ArrayList<>(
                IntStream.range(0, scaled.people()).mapToObj(List::of).toList());
        Set<List<Integer>> known = new HashSet<>();
        for (int next = 0; next < pieces.size() && pieces.get(next).size() < scaled.teamSize(); next++) {
            List<Integer> piece = pieces.get(next);
            piece.stream()
                    .flatMapToInt(member -> Arrays.stream(network.neighbours[member]))
                    .filter(other -> !piece.contains(other))
                    .mapToObj(other -> Stream.concat(piece.stream(), Stream.of(other))
                            .sorted()
                            .toList())
                    .filter(known::add)
                    .forEach(pieces::add);
            if (pieces.size() > most) {
                return Optional.empty();
            }
        }
        return Optional.of(pieces);
    }

    @Override
    public LinearExpr utility(int person) {
        LinearExprBuilder sum = LinearExpr.newBuilder().add(network.baseUtility(person, scaled.teamSize()));
        for (List<Integer> piece : byPerson.get(person)) {
            sum.addTerm(
                    chosen.get(piece),
                    piece.stream()
                            .filter(other -> other != person)
                            .mapToLong(other -> network.departure(person, other))
                            .sum());
        }
        return sum.build();
    }

    @Override
    public int[][] teams(ToLongFunction<LinearArgument> valueOf) {
        List<Deque<List<Integer>>> bySize = Stream.<Deque<List<Integer>>>generate(ArrayDeque::new)
                .limit(scaled.teamSize() + 1L)
                .toList();
        chosen.forEach((piece, variable) -> {
            if (valueOf.applyAsLong(variable) == 1) {
                bySize.get(piece.size()).add(piece);
            }
        });
        List<int[]> teams = new ArrayList<>();
        patterns.forEach((sizes, count) -> {
            for (long left = valueOf.applyAsLong(count); left > 0; left--) {
                teams.add(sizes.stream()
                        .flatMap(size -> bySize.get(size).remove().stream())
                        .mapToInt(person -> person)
                        .toArray());
            }
        });
        return teams.stream().map(scaled.padding()::pad).toArray(int[][]::new);
    }

    @Override
    public void hint(int[][] teams) {
        int[] teamOf = Seating.teamOf(teams, scaled.people());
        Set<List<Integer>> used = new HashSet<>();
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (int[] team : teams) {
            List<List<Integer>> pieces = Arrays.stream(team)
                    .filter(seat -> seat < scaled.people())
                    .mapToObj(person -> pieceOf(person, teamOf))
                    .distinct()
                    .toList();
            used.addAll(pieces);
            counts.merge(
                    pieces.stream()
                            .map(List::size)
                            .sorted(Comparator.reverseOrder())
                            .toList(),
                    1,
                    Integer::sum);
        }
        chosen.forEach((piece, variable) -> model.addHint(variable, used.contains(piece)));
        patterns.forEach((sizes, count) -> model.addHint(count, counts.getOrDefault(sizes, 0)));
    }

    private List<Integer> pieceOf(int person, int[] teamOf) {
        List<Integer> piece = new ArrayList<>(List.of(person));
        for (int next = 0; next < piece.size(); next++) {
            Arrays.stream(network.neighbours[piece.get(next)])
                    .filter(other -> teamOf[other] == teamOf[person] && !piece.contains(other))
                    .forEach(piece::add);
        }
        return piece.stream().sorted().toList();
    }

    private void listPatterns(List<Integer> sizes, int left, int largest) {
        if (left == 0) {
            patterns.put(sizes, model.newIntVar(0, scaled.mostTeams(), ""));
        }
        for (int size = Math.min(left, largest); size > 0; size--) {
            listPatterns(Stream.concat(sizes.stream(), Stream.of(size)).toList(), left - size, size);
        }
    }
}
