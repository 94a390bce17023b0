package org.tfp.internal.pieces.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.Compositions;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.ScaledInstance;

/** Glues chosen pieces into teams. One thread uses one. */
final class CompositionPacker implements Packer {
    private static final int SWAPS_PER_PIECE = 300;

    private final PieceModel model;
    private final ScaledInstance scaled;
    private final TeamCheck check;
    private final SplittableRandom random = new SplittableRandom(1);

    CompositionPacker(PieceModel model) {
        this.model = model;
        scaled = model.scaled;
        check = new TeamCheck(scaled.clauses());
    }

    /**
     * Follows the steps of a whole solution, then swaps like pieces until the teams have no flaw that the relaxation did
     * not count, or it gives up. Empty if the steps do not add up.
     */
    @Override
    public Optional<List<int[]>> pack(RestrictedMaster master, int[] pieces) {
        ColumnPool pool = master.pool;
        List<Compositions.Step> steps = model.compositions.steps();
        List<List<List<Integer>>> waiting = Stream.<List<List<Integer>>>generate(ArrayList::new)
                .limit(model.compositions.rows())
                .toList();
        IntStream.of(pieces)
                .forEach(piece -> waiting.get(pool.kinds.values[piece]).add(List.of(piece)));
        List<List<Integer>> teams = new ArrayList<>();
        int[] left = IntStream.range(0, steps.size())
                .map(step -> (int) Math.round(master.lp().value(step)))
                .toArray();
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int index = 0; index < left.length; index++) {
                while (left[index] > 0 && take(steps.get(index), waiting, teams)) {
                    left[index]--;
                    moved = true;
                }
            }
        }
        if (IntStream.of(left).anyMatch(count -> count != 0)
                || !waiting.stream().allMatch(List::isEmpty)) {
            return Optional.empty();
        }
        swapLikePieces(pool, teams, pieces.length);
        return Optional.of(teams.stream().map(team -> people(pool, team)).toList());
    }

    /** The numbers of teams, which come after the steps. */
    @Override
    public boolean isUrgent(RestrictedMaster master, int transfer) {
        return transfer >= model.compositions.steps().size();
    }

    private static boolean take(Compositions.Step step, List<List<List<Integer>>> waiting, List<List<Integer>> teams) {
        List<List<Integer>> first = waiting.get(step.first());
        List<List<Integer>> second =
                step.second() == Compositions.NONE ? new ArrayList<>(List.of(List.of())) : waiting.get(step.second());
        if (first.size() < (step.first() == step.second() ? 2 : 1) || second.isEmpty()) {
            return false;
        }
        List<Integer> joined = new ArrayList<>(first.remove(first.size() - 1));
        joined.addAll(second.remove(second.size() - 1));
        (step.result() == Compositions.NONE ? teams : waiting.get(step.result())).add(joined);
        return true;
    }

    private void swapLikePieces(ColumnPool pool, List<List<Integer>> teams, int pieces) {
        List<List<Integer>> glued =
                teams.stream().filter(team -> team.size() > 1).toList();
        double[] flaws = glued.stream().mapToDouble(team -> flaw(pool, team)).toArray();
        for (int tries = SWAPS_PER_PIECE * pieces;
                tries > 0 && Arrays.stream(flaws).anyMatch(flaw -> flaw > 0);
                tries -= glued.size()) {
            for (int one = 0; one < flaws.length; one++) {
                int other = random.nextInt(flaws.length);
                if (flaws[one] > 0 && other != one) {
                    List<Integer> first = glued.get(one);
                    List<Integer> second = glued.get(other);
                    int here = random.nextInt(first.size());
                    int there = random.nextInt(second.size());
                    if (pool.kinds.values[first.get(here)] != pool.kinds.values[second.get(there)]) {
                        continue;
                    }
                    first.set(here, second.set(there, first.get(here)));
                    if (flaw(pool, first) + flaw(pool, second) > flaws[one] + flaws[other]) {
                        first.set(here, second.set(there, first.get(here)));
                    }
                    flaws[one] = flaw(pool, first);
                    flaws[other] = flaw(pool, second);
                }
            }
        }
    }

    /** How much worse a team is than its pieces: broken rules first, then breaches, then lost utility. */
    private double flaw(ColumnPool pool, List<Integer> team) {
        int[] padded = scaled.padding().pad(people(pool, team));
        long lost = team.stream().mapToLong(piece -> pool.totals[piece]).sum() - scaled.teamUtility(padded);
        long breaches = Math.min(check.breaches(padded), 1000)
                - team.stream().mapToLong(piece -> pool.breaches.values[piece]).sum();
        return (double) Math.max(0, breaches)
                + (lost > 0 ? (double) lost / ((double) lost + scaled.scoreSpread()) / 2 : 0);
    }

    private static int[] people(ColumnPool pool, List<Integer> team) {
        return team.stream()
                .flatMapToInt(piece -> IntStream.of(pool.membersOf(piece)))
                .toArray();
    }
}
