package org.tfp.internal.feasibility;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Tally;

/** Proofs that no formation is legal which need only sums. */
final class CountingProofs {
    private CountingProofs() {}

    static boolean refute(BlockTypes blocks) {
        List<Tally> tallies = blocks.rules.stream()
                .filter(rule -> rule.mostFailing() == 0)
                .flatMap(rule -> rule.tallies().stream())
                .toList();
        AllowedSizes allowed = blocks.allowed;
        long[] totals = tallies.stream()
                .mapToLong(tally -> tally.weights().values().stream()
                        .mapToLong(Long::longValue)
                        .sum())
                .toArray();
        IntPredicate tooFewOrMany = teams -> IntStream.range(0, totals.length)
                .anyMatch(index -> cannotBeShared(tallies.get(index), totals[index], teams, allowed.largest()));
        return cannotBePacked(blocks)
                || IntStream.rangeClosed(allowed.fewestTeams(), allowed.mostTeams())
                        .allMatch(tooFewOrMany)
                || someBlockFitsNoTeam(blocks)
                || tallies.stream().anyMatch(tally -> someBlockCannotMeet(tally, blocks))
                || mutuallyApart(tallies) > allowed.mostTeams();
    }

    // A team holds at most teamSize / size blocks of that size or more.
    private static boolean cannotBePacked(BlockTypes blocks) {
        int teamSize = blocks.allowed.largest();
        int[] blocksOfSize = new int[teamSize + 2];
        blocks.types.forEach(type -> blocksOfSize[Math.min(type.size(), teamSize + 1)] +=
                type.blocks().size());
        int atLeastThisBig = 0;
        for (int size = teamSize + 1; size > 1; size--) {
            atLeastThisBig += blocksOfSize[size];
            if (atLeastThisBig > blocks.allowed.mostTeams() * (teamSize / size)) {
                return true;
            }
        }
        return false;
    }

    private static boolean cannotBeShared(Tally tally, long total, int teams, int teamSize) {
        // Some team is at or below the mean, and some team at or above it.
        if (Math.floorDiv(total, teams) < tally.min() || -Math.floorDiv(-total, teams) > tally.max()) {
            return true;
        }
        long teamsNeeded = (total + teamSize - 1) / teamSize;
        return tally.neverOne() && 2 * teamsNeeded > total;
    }

    private static boolean someBlockFitsNoTeam(BlockTypes blocks) {
        TeamCheck check = new TeamCheck(blocks.problem.table());
        return blocks.types.stream().anyMatch(type -> {
            type.blocks().get(0).forEach(check::add);
            boolean hopeless = check.leastBreaches(blocks.allowed.largest() - type.size()) == TeamCheck.ILLEGAL;
            type.blocks().get(0).forEach(check::remove);
            return hopeless;
        });
    }

    /** A team must be filled, even if only with people who take it further from the tally's range. */
    private static boolean someBlockCannotMeet(Tally tally, BlockTypes blocks) {
        int people = blocks.problem.padding().people();
        if (people - tally.weights().size() >= blocks.allowed.largest()) {
            return false;
        }
        long[] weights = new long[people];
        tally.weights().forEach((person, weight) -> weights[person] = weight);
        Arrays.sort(weights);
        long[] lightest = new long[people + 1];
        Arrays.setAll(lightest, count -> count == 0 ? 0 : lightest[count - 1] + weights[count - 1]);
        return blocks.types.stream().anyMatch(type -> {
            long own = BlockTypes.weight(type, tally);
            return Arrays.stream(blocks.problem.padding().sizes())
                    .map(size -> size - type.size())
                    .allMatch(open -> open < 0
                            || own + lightest[open] > tally.max()
                            || own + lightest[people] - lightest[people - open] < tally.min());
        });
    }

    /** The size of a set, grown greedily from each person in turn, of which no two may share a team. */
    private static int mutuallyApart(List<Tally> tallies) {
        Map<Integer, BitSet> apartFrom = new TreeMap<>();
        for (Tally tally : tallies) {
            if (tally.max() == 1 && tally.weights().values().stream().allMatch(weight -> weight == 1)) {
                BitSet members = new BitSet();
                tally.weights().keySet().forEach(members::set);
                members.stream().forEach(person -> apartFrom
                        .computeIfAbsent(person, key -> new BitSet())
                        .or(members));
            }
        }
        int largest = 0;
        for (BitSet start : apartFrom.values()) {
            BitSet candidates = (BitSet) start.clone();
            int size = 0;
            for (int next = candidates.nextSetBit(0); next >= 0; next = candidates.nextSetBit(next + 1)) {
                candidates.and(Objects.requireNonNull(apartFrom.get(next)));
                size++;
            }
            largest = Math.max(largest, size);
        }
        return largest;
    }
}
