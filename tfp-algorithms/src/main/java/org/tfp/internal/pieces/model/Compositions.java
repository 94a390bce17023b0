package org.tfp.internal.pieces.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.Padding;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/**
 * How pieces pack into teams. People whom the broad rules and requests cannot tell apart are of one type, and a piece's
 * composition is how many it has of each type. Packing is a flow: each composition has a row, which pieces supply and
 * {@link Step steps} draw on, to merge two compositions into their sum or to close one as a team.
 *
 * <p>Where utilities depend on the team's size there is a further layer of rows for each size, for pieces that have
 * committed themselves to it.
 */
public final class Compositions {
    public static final int NONE = -1;

    private static final int MOST_ROWS = 250;
    private static final int MOST_TRIES = 12;
    private static final int MOST_PARTS = 8;

    /**
     * Takes one from each of two rows and gives one to a third; {@code second} and {@code result} may be {@link #NONE}.
     *
     * @param teamSize if the step closes a team, else 0
     * @param part of the class, which its people are in
     */
    public record Step(int first, int second, int result, int teamSize, int breaches, int part) {}

    private final Padding padding;
    private final int[] typeOf;
    private final int[] partOf;
    private final List<IntList> peopleByType = new ArrayList<>();
    private final TeamCheck check;
    private final int layers;

    // By composition, of which the first is the empty one.
    private final List<List<Integer>> types = new ArrayList<>();
    private final Map<List<Integer>, Integer> numbers = new HashMap<>();
    private final IntList breaches = new IntList();

    private final List<Step> steps = new ArrayList<>();
    private int[][] next = {};
    private boolean overlooksWide;

    private Compositions(ScaledInstance scaled, List<Clause> rules, List<Clause> requests, boolean bySize) {
        padding = scaled.padding();
        partOf = new int[padding.people()];
        List<List<Integer>> parts = scaled.presolve().parts;
        for (int part = 0; part < parts.size() && parts.size() <= MOST_PARTS; part++) {
            for (int person : parts.get(part)) {
                partOf[person] = part;
            }
        }
        layers = bySize ? 1 + padding.sizes().length : 1;
        check = new TeamCheck(new ClauseTable(padding.people(), padding.teamSize(), rules, requests));
        List<Tally> tallies = Stream.concat(rules.stream(), requests.stream())
                .flatMap(clause -> clause.tallies().stream())
                .toList();
        Map<List<Long>, Integer> known = new HashMap<>();
        typeOf = new int[padding.people()];
        for (int each = 0; each < typeOf.length; each++) {
            int person = each;
            List<Long> weights = Stream.concat(
                            Stream.of((long) partOf[person]),
                            tallies.stream().map(tally -> tally.weights().getOrDefault(person, 0L)))
                    .toList();
            typeOf[person] = known.computeIfAbsent(weights, key -> peopleByType.size());
            if (typeOf[person] == peopleByType.size()) {
                peopleByType.add(new IntList());
            }
            peopleByType.get(typeOf[person]).add(person);
        }
    }

    /** Follows as many of the clauses as it can afford, the widest first. */
    static Compositions of(ScaledInstance scaled, List<Clause> rules, List<Clause> requests, boolean bySize) {
        Compositions best = new Compositions(scaled, List.of(), List.of(), bySize);
        best.list(new ArrayList<>(), Integer.MAX_VALUE);
        List<List<Clause>> kept = List.of(new ArrayList<>(), new ArrayList<>());
        List<Clause> all = Stream.concat(rules.stream(), requests.stream()).toList();
        int[] widths = all.stream()
                .mapToInt(clause -> PieceModel.people(clause).size())
                .toArray();
        List<Integer> widestFirst = IntStream.range(0, all.size())
                .boxed()
                .filter(index -> 2 * widths[index] >= scaled.fewestTeams())
                .sorted(Comparator.comparingInt(index -> -widths[index]))
                .limit(MOST_TRIES)
                .toList();
        for (int index : widestFirst) {
            List<Clause> ofKind = kept.get(index < rules.size() ? 0 : 1);
            ofKind.add(all.get(index));
            Compositions finer = new Compositions(scaled, kept.get(0), kept.get(1), bySize);
            if (finer.list(new ArrayList<>(), MOST_ROWS)) {
                best = finer;
            } else {
                ofKind.remove(ofKind.size() - 1);
            }
        }
        best.overlooksWide = kept.get(0).size() + kept.get(1).size() < widestFirst.size();
        best.connect(true);
        return best;
    }

    /** For a model that packs in another way: no rows and no steps. */
    static Compositions none(ScaledInstance scaled) {
        Compositions none = new Compositions(scaled, List.of(), List.of(), false);
        none.types.add(List.of());
        return none;
    }

    /** For columns that are teams already: sizes alone, and no merging. */
    static Compositions ofWholeTeams(ScaledInstance scaled) {
        Compositions sizes = new Compositions(scaled, List.of(), List.of(), false);
        sizes.list(new ArrayList<>(), Integer.MAX_VALUE);
        sizes.connect(false);
        return sizes;
    }

    /** Whether a clause on many people was too dear to follow. */
    public boolean overlooksWideClauses() {
        return overlooksWide;
    }

    public int rows() {
        return layers * (types.size() - 1);
    }

    /** The parts of the class are numbered from 0. Very many count as one. */
    int partOf(int person) {
        return partOf[person];
    }

    public List<Step> steps() {
        return steps;
    }

    /** The composition with one more person, or {@link #NONE} if no legal team holds that. 0 is the empty one. */
    public int with(int composition, int person) {
        return composition == NONE ? NONE : next[composition][typeOf[person]];
    }

    /** Layer 0 fits a team of any size, and layer {@code 1 + k} only the k-th of the padding's sizes. */
    public int row(int composition, int layer) {
        return layer * (types.size() - 1) + composition - 1;
    }

    /** The number of people in a row's composition. */
    public int size(int row) {
        return types.get(1 + row % (types.size() - 1)).size();
    }

    /** Lists a composition, which the check holds, and all that extend it. Returns false if they are too many. */
    private boolean list(List<Integer> chosen, int mostRows) {
        numbers.put(List.copyOf(chosen), types.size());
        types.add(List.copyOf(chosen));
        breaches.add(check.leastBreaches(0));
        int open = padding.sizes()[0] - chosen.size();
        for (int type = chosen.isEmpty() ? 0 : chosen.get(chosen.size() - 1);
                type < peopleByType.size() && open > 0;
                type++) {
            int used = Collections.frequency(chosen, type);
            if (used < peopleByType.get(type).size
                    && (chosen.isEmpty() || partOfType(type) == partOfType(chosen.get(0)))) {
                int person = peopleByType.get(type).values[used];
                check.add(person);
                chosen.add(type);
                if (check.leastBreaches(open - 1) != TeamCheck.ILLEGAL
                        && (rows() >= mostRows || !list(chosen, mostRows))) {
                    return false;
                }
                chosen.remove(chosen.size() - 1);
                check.remove(person);
            }
        }
        return true;
    }

    private void connect(boolean merges) {
        next = new int[types.size()][peopleByType.size()];
        for (int each = 0; each < next.length; each++) {
            List<Integer> own = types.get(each);
            Arrays.setAll(next[each], type -> sum(own, List.of(type)));
        }
        for (int layer = Math.min(1, layers - 1); layer < layers; layer++) {
            int most = padding.sizes()[Math.max(0, layer - 1)];
            for (int first = 1; first < types.size(); first++) {
                int size = types.get(first).size();
                int part = partOfType(types.get(first).get(0));
                if (layer > 0 && size <= most) {
                    steps.add(new Step(row(first, 0), NONE, row(first, layer), 0, 0, part));
                }
                if (breaches.values[first] != TeamCheck.ILLEGAL
                        && (layer == 0 ? padding.allowed().allows(size) : size == most)) {
                    steps.add(new Step(row(first, layer), NONE, NONE, size, breaches.values[first], part));
                }
                for (int second = first; second < types.size() && merges; second++) {
                    int both = size + types.get(second).size() > most ? NONE : sum(types.get(first), types.get(second));
                    if (both != NONE) {
                        steps.add(new Step(row(first, layer), row(second, layer), row(both, layer), 0, 0, part));
                    }
                }
            }
        }
    }

    private int partOfType(int type) {
        return partOf[peopleByType.get(type).values[0]];
    }

    private int sum(List<Integer> some, List<Integer> others) {
        return numbers.getOrDefault(
                Stream.concat(some.stream(), others.stream()).sorted().toList(), NONE);
    }
}
