package org.tfp.internal.pieces;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.pieces.model.Piece;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.PiecePool;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.tree.PieceTree;
import org.tfp.internal.pieces.tree.Quest;
import org.tfp.internal.pieces.tree.WarmStart;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Goal;
import org.tfp.internal.run.Objective;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Large-neighbourhood search: frees some teams of the best formation and forms them again with a tree of their own. A
 * region grows along the pieces that the duals favour, since only through those can the total rise. One thread uses one.
 */
final class RegionSearch {
    private static final int FIRST_PEOPLE = 150;
    private static final int LEAST_PEOPLE = 40;
    private static final int NODES = 40;
    private static final int PIECES_PER_PERSON = 12;

    private static final double MOST_SHARE = 0.6;
    private static final double GROWTH = 1.1;
    private static final double SHRINKAGE = 0.97;
    private static final double CHANCE_OF_NEXT_PIECE = 0.4;

    private final Run run;
    private final Goal goal;
    private final PieceModel model;
    private final ScaledInstance scaled;
    private final PiecePool favoured;
    private final IntList[] favouredOf;
    private final SplittableRandom random;
    private final Separation separation;
    private final TeamCheck check;
    private double people = FIRST_PEOPLE;
    private int @Nullable [][] found;
    private long work;

    /** The favoured pieces come best first. */
    RegionSearch(Run run, Goal goal, PieceModel model, PiecePool favoured, long seed) {
        this.run = run;
        this.goal = goal;
        this.model = model;
        this.favoured = favoured;
        scaled = run.scaled();
        random = new SplittableRandom(seed);
        separation = new Separation(scaled, run.clock()::isOverForScoring);
        check = new TeamCheck(scaled.clauses());
        favouredOf = IntList.lists(scaled.people());
        for (int piece = 0; piece < favoured.count; piece++) {
            for (int member : favoured.membersOf(piece)) {
                favouredOf[member].add(piece);
            }
        }
    }

    /** Tries one region, and returns the work done. */
    long step() {
        long before = work + separation.work();
        Solution best = Objects.requireNonNull(run.incumbent().best());
        int[][] teams = best.teams();
        boolean fewer = best.breaches() > run.incumbent().breachesBound() && random.nextBoolean();
        BitSet region = region(teams, fewer);
        List<int[]> freed = region.stream().mapToObj(team -> teams[team]).toList();
        Scope scope = Scope.of(
                model,
                freed,
                IntStream.range(0, teams.length)
                        .filter(team -> !region.get(team))
                        .mapToObj(team -> teams[team])
                        .toList());
        int breaches = best.breaches() - (fewer ? 1 : 0);
        // Most regions do not hold the strongest break-away, and need no cuts.
        if (improve(scope, breaches, Objective.UNLIMITED, best)
                && !offer(scope)
                && improve(scope, breaches, best.uplift().found(), best)) {
            offer(scope);
        }
        return work + separation.work() - before + 100L * scaled.people();
    }

    private boolean improve(Scope scope, int breaches, long mostUplift, Solution best) {
        found = null;
        Quest.Judge judge = (formation, total, breached) -> {
            Uplift uplift = mostUplift == Objective.UNLIMITED
                    ? new Uplift(0, 0, List.of())
                    : separation.maxUplift(scaled.utilities(formation), mostUplift);
            found = uplift.found() <= mostUplift ? formation : found;
            return uplift;
        };
        long least = breaches < best.breaches() ? 0 : best.total() + 1;
        Quest quest = new Quest(scope, breaches, mostUplift, () -> least, judge, done -> {
            work += done;
            return run.isOver();
        });
        try (PieceTree tree = new PieceTree(run, quest, start(scope))) {
            tree.boundRoot();
            tree.dive(NODES, 0);
            // A region that holds nothing better was too small, and one in which nothing was settled too large.
            double change = found != null ? 1 : tree.isDone() ? GROWTH : SHRINKAGE;
            people = Math.max(LEAST_PEOPLE, Math.min(MOST_SHARE * scaled.people(), people * change));
        }
        return found != null;
    }

    /**
     * Puts the new teams into the best formation, which another thread may have improved elsewhere meanwhile. Returns false if only
     * their uplift is in the way.
     */
    private boolean offer(Scope scope) {
        int[][] formed = Objects.requireNonNull(found);
        List<int[]> others = Arrays.stream(
                        Objects.requireNonNull(run.incumbent().best()).teams())
                .filter(team -> IntStream.of(team).allMatch(seat -> seat >= scaled.people() || scope.rowOf[seat] < 0))
                .toList();
        int[][] spliced = Stream.concat(others.stream(), Arrays.stream(formed).skip(scope.fixedTeams.size()))
                .toArray(int[][]::new);
        List<Integer> sizes = Arrays.stream(spliced).map(scaled.padding()::size).toList();
        boolean fits = sizes.stream().mapToInt(size -> size).sum() == scaled.people()
                && scaled.padding().allowed().allows(sizes);
        int[][] teams = fits ? spliced : formed;
        int[] utilities = scaled.utilities(teams);
        long tolerated = goal.mostUplift(
                Arrays.stream(teams).mapToInt(check::breaches).sum(),
                IntStream.of(utilities).asLongStream().sum());
        if (tolerated < 0) {
            return true;
        }
        separation.limitWork(goal.ignoresUplift() ? Separation.WORK_WHEN_IRRELEVANT : Long.MAX_VALUE);
        Uplift uplift = separation.maxUplift(utilities, tolerated);
        separation.limitWork(Long.MAX_VALUE);
        return uplift.found() <= tolerated && goal.offer(new Solution(scaled, teams, uplift));
    }

    private BitSet region(int[][] teams, boolean aroundBreach) {
        int[] teamOf = new int[scaled.seats()];
        IntStream.range(0, teams.length)
                .forEach(team -> IntStream.of(teams[team]).forEach(seat -> teamOf[seat] = team));
        int[] seeds = IntStream.range(0, teams.length)
                .filter(team -> !aroundBreach || check.breaches(teams[team]) > 0)
                .toArray();
        BitSet region = new BitSet();
        IntList members = new IntList();
        IntConsumer free = team -> {
            if (!region.get(team)) {
                region.set(team);
                IntStream.of(teams[team]).filter(seat -> seat < scaled.people()).forEach(members::add);
            }
        };
        free.accept(seeds[random.nextInt(seeds.length)]);
        int wanted = (int) Math.min(people, MOST_SHARE * scaled.people());
        for (int next = 0; members.size < wanted; next++) {
            if (next == members.size) {
                free.accept(region.nextClearBit(random.nextInt(teams.length)) % teams.length);
                next--;
                continue;
            }
            IntList own = favouredOf[members.values[next]];
            for (int rank = 0; rank < own.size && (rank == 0 || random.nextDouble() < CHANCE_OF_NEXT_PIECE); rank++) {
                IntStream.of(favoured.membersOf(own.values[rank])).forEach(member -> free.accept(teamOf[member]));
            }
        }
        return region;
    }

    private WarmStart start(Scope scope) {
        PiecePool pool = new PiecePool();
        Piece single = new Piece(model);
        for (int person : scope.people) {
            single.forEachForm(new int[] {person}, 1, () -> {
                if (single.isLegal()) {
                    pool.add(single);
                }
            });
        }
        for (int piece = 0; piece < favoured.count && pool.count < PIECES_PER_PERSON * scope.people.length; piece++) {
            int entry = favoured.starts[piece];
            while (entry < favoured.starts[piece + 1] && scope.rowOf[favoured.members.values[entry]] >= 0) {
                entry++;
            }
            if (entry == favoured.starts[piece + 1]) {
                pool.add(favoured, piece);
            }
        }
        work += favoured.count;
        return new WarmStart(pool, List.of());
    }
}
