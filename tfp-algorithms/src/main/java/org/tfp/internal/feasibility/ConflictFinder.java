package org.tfp.internal.feasibility;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.lp.WatchedBackend;
import org.tfp.internal.run.Deadline;
import org.tfp.mip.Backend;
import org.tfp.mip.Limits;
import org.tfp.problem.Conflict;
import org.tfp.problem.Instance;
import org.tfp.problem.Tally;
import org.tfp.problem.TeamRule;

/**
 * Finds a smallest set of rules that cannot all hold. It first drops rules until each one left is needed. Every
 * formation met on the way breaks some rules, and any conflict must hold one of those; so it then tries the smallest set
 * that does this for every formation so far, until that set conflicts or is no smaller than the conflict in hand.
 */
public final class ConflictFinder {
    /** No one question may use up more than this share of the time left. */
    private static final double SHARE_OF_TIME = 0.25;

    private final Instance instance;
    private final WatchedBackend backend;
    private final Deadline deadline;
    private final Limits limits;
    private final List<FeasibilityProblem> rules;
    private final Set<BitSet> brokenSets = new LinkedHashSet<>();
    private BitSet conflict = new BitSet();
    private int leastSize = 1;

    private ConflictFinder(Instance instance, Backend backend, Deadline deadline, long seed) {
        this.instance = instance;
        this.backend = new WatchedBackend(backend);
        this.deadline = deadline;
        limits = Limits.none().withSeed(seed).withCancellation(deadline::isOver);
        rules = instance.rules().stream()
                .map(rule -> FeasibilityProblem.of(instance, List.of(rule)))
                .toList();
    }

    public static Conflict find(Instance instance, Backend backend, Deadline deadline, long seed) {
        return new ConflictFinder(instance, backend, deadline, seed).find();
    }

    private Conflict find() {
        conflict.set(0, rules.size());
        Feasibility<int[][]> all = FeasibilitySolver.find(instance, instance.rules(), backend, limits);
        if (!all.isInfeasible()) {
            return new Conflict(
                    List.of(), all.solution().isPresent() ? Conflict.Finding.NONE : Conflict.Finding.UNKNOWN);
        }
        boolean irreducible = drop(conflict.stream().boxed().toList());
        Conflict.Finding finding = irreducible ? Conflict.Finding.IRREDUCIBLE : Conflict.Finding.UNREDUCED;
        if (conflict.cardinality() == 1 || proveSmallest()) {
            finding = Conflict.Finding.SMALLEST;
        }
        return new Conflict(listed(conflict), finding);
    }

    /** Drops as many of these from the conflict as it can, by halves. Returns whether those left are surely needed. */
    private boolean drop(List<Integer> suspects) {
        if (deadline.isOver()) {
            return false;
        }
        BitSet rest = (BitSet) conflict.clone();
        suspects.forEach(rest::clear);
        Feasibility<int[][]> outcome = seat(rest);
        if (outcome.isInfeasible()) {
            conflict = rest;
            return true;
        }
        if (outcome.solution().isPresent()) {
            brokenSets.add(brokenBy(outcome.solution().orElseThrow()));
        }
        if (suspects.size() == 1) {
            return outcome.solution().isPresent();
        }
        int half = suspects.size() / 2;
        boolean laterHalf = drop(suspects.subList(half, suspects.size()));
        return drop(suspects.subList(0, half)) && laterHalf;
    }

    private boolean proveSmallest() {
        while (!deadline.isOver()) {
            Optional<BitSet> smallest = smallestHittingSet();
            if (smallest.isEmpty()) {
                return false;
            }
            if (smallest.get().cardinality() >= conflict.cardinality()) {
                return true;
            }
            Feasibility<int[][]> outcome = seat(smallest.get());
            if (outcome.isInfeasible()) {
                conflict = smallest.get();
                return true;
            }
            if (!outcome.solution().isPresent()) {
                return false;
            }
            BitSet broken = brokenBy(outcome.solution().orElseThrow());
            brokenSets.add(mend(broken, broken.stream().boxed().toList()));
        }
        return false;
    }

    /** What a formation still breaks after keeping as many of the wanted rules as it can. Fewer say more. */
    private BitSet mend(BitSet broken, List<Integer> wanted) {
        if (deadline.isOver() || wanted.stream().noneMatch(broken::get)) {
            return broken;
        }
        BitSet kept = (BitSet) broken.clone();
        kept.flip(0, rules.size());
        wanted.forEach(kept::set);
        if (!conflict.stream().allMatch(kept::get)) {
            Feasibility<int[][]> outcome = seat(kept);
            if (outcome.solution().isPresent()) {
                return brokenBy(outcome.solution().orElseThrow());
            }
        }
        int half = wanted.size() / 2;
        return half == 0 ? broken : mend(mend(broken, wanted.subList(0, half)), wanted.subList(half, wanted.size()));
    }

    /** A smallest set that holds a broken rule of every formation so far, or the conflict if none is smaller. */
    private Optional<BitSet> smallestHittingSet() {
        for (; leastSize < conflict.cardinality(); leastSize++) {
            IntegerProgram program = new IntegerProgram(backend, limits);
            rules.forEach(rule -> program.addVariable(1));
            brokenSets.forEach(broken -> program.addRow(count(broken.stream()), 1, Tally.UNLIMITED));
            program.addRow(count(IntStream.range(0, rules.size())), 0, leastSize);
            Feasibility<int[]> outcome = program.solve();
            if (!outcome.isInfeasible()) {
                return outcome.solution().map(values -> where(rule -> values[rule] > 0));
            }
        }
        return Optional.of(conflict);
    }

    private static Map<Integer, Long> count(IntStream chosen) {
        return Tally.count(chosen.boxed().toList(), 0, 0).weights();
    }

    private Feasibility<int[][]> seat(BitSet chosen) {
        double seconds = SHARE_OF_TIME * deadline.remaining().toNanos() / 1e9;
        return FeasibilitySolver.find(instance, listed(chosen), backend, limits.withSeconds(seconds));
    }

    private BitSet brokenBy(int[][] teams) {
        return where(rule -> !rules.get(rule).allows(teams));
    }

    private BitSet where(IntPredicate test) {
        BitSet chosen = new BitSet();
        IntStream.range(0, rules.size()).filter(test).forEach(chosen::set);
        return chosen;
    }

    private List<TeamRule> listed(BitSet chosen) {
        return chosen.stream().mapToObj(instance.rules()::get).toList();
    }
}
