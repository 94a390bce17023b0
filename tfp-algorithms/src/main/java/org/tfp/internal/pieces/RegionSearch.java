package org.tfp.internal.pieces;

import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.pieces.model.Piece;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.pieces.tree.PieceTree;
import org.tfp.internal.pieces.tree.Target;
import org.tfp.internal.pieces.tree.WarmStart;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.run.Solution;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.schedule.Patience;
import org.tfp.internal.schedule.Turn;

/**
 * Large-neighbourhood search: frees some teams of the best formation and forms them again with a tree of their own. A
 * region grows along the pieces that the duals favour, since only through those can the total rise. One thread uses one.
 */
public final class RegionSearch {
    private static final int FIRST_PEOPLE = 150;
    private static final int FIRST_PEOPLE_GLUED = 60;
    private static final int LEAST_PEOPLE = 40;
    private static final double PATIENCE_PER_PAIR = 3e3;
    private static final int NODES = 40;
    private static final int PIECES_PER_PERSON = 12;

    private static final double MOST_SHARE = 0.6;
    private static final double GROWTH = 1.1;
    private static final double SHRINKAGE = 0.97;
    private static final double CHANCE_OF_NEXT_PIECE = 0.4;
    private static final double SHARE_OF_CONTENDER = 0.75;

    private final Run run;
    private final Turn turn;
    /** The models to try in turn, for as long as the first does not pack. */
    private final Deque<PieceModel> models;

    private final Patience patience;
    private final ScaledInstance scaled;
    private final ColumnPool favoured;
    private final IntList[] favouredOf;
    private final SplittableRandom random;
    private final Judge judge;
    private final TeamCheck check;
    private double people = FIRST_PEOPLE;

    /** The favoured pieces come best first. */
    public RegionSearch(Run run, Turn turn, List<PieceModel> models, ColumnPool favoured, long seed) {
        this.run = run;
        this.turn = turn;
        this.models = new ArrayDeque<>(models);
        people = models.get(0).glued ? FIRST_PEOPLE_GLUED : FIRST_PEOPLE;
        this.favoured = favoured;
        scaled = run.scaled();
        random = new SplittableRandom(seed);
        patience = new Patience(PATIENCE_PER_PAIR * scaled.people() * scaled.people());
        judge = new Judge(run, this::spend).whenImproved(patience::noteGain);
        check = new TeamCheck(scaled.clauses());
        favouredOf = IntList.lists(scaled.people());
        for (int piece = 0; piece < favoured.count; piece++) {
            for (int member : favoured.membersOf(piece)) {
                favouredOf[member].add(piece);
            }
        }
    }

    /** Works until the run is over. */
    public void work() {
        while (!spend(100L * scaled.people() + favoured.count)) {
            step();
        }
    }

    private boolean spend(long work) {
        return patience.spend(turn, work);
    }

    /** Tries one region. */
    void step() {
        Optional<Solution> contender = run.contender().get().filter(any -> random.nextDouble() < SHARE_OF_CONTENDER);
        Solution best = contender.orElse(Objects.requireNonNull(run.incumbent().best()));
        int[][] teams = best.teams();
        boolean fewer = best.breaches() > run.incumbent().breachesBound() && random.nextBoolean();
        BitSet region = region(teams, fewer);
        List<int[]> freed = region.stream().mapToObj(team -> teams[team]).toList();
        Scope scope = Scope.of(
                models.element(),
                freed,
                IntStream.range(0, teams.length)
                        .filter(team -> !region.get(team))
                        .mapToObj(team -> teams[team])
                        .toList());
        int breaches = best.breaches() - (fewer ? 1 : 0);
        // Most regions do not hold the strongest break-away, and need no cuts.
        if (contender.isPresent() || isBlocked(scope, breaches, UNLIMITED, best)) {
            isBlocked(scope, breaches, best.uplift().found(), best);
        }
    }

    /** Forms the scope's teams again. Returns whether it found better ones that only their uplift kept out. */
    private boolean isBlocked(Scope scope, int breaches, long mostUplift, Solution best) {
        long least = breaches < best.breaches() ? 0 : best.total() + 1;
        Target target = new Target(scope, breaches, mostUplift, () -> least, judge, this::spend);
        PieceTree.use(run, target, start(scope, best), tree -> {
            tree.boundRoot(() -> {});
            tree.dive(NODES, 0);
            // A region that holds nothing better was too small, and one in which nothing was settled too large.
            double change = target.bestTotal() >= least ? 1 : tree.isDone() ? GROWTH : SHRINKAGE;
            if (tree.failsToPack() && models.size() > 1) {
                models.remove();
                people = FIRST_PEOPLE_GLUED;
            }
            people = Math.max(LEAST_PEOPLE, Math.min(MOST_SHARE * scaled.people(), people * change));
        });
        return target.bestTotal() >= least
                && splice(scope, target.best())
                        .filter(verdict -> run.goal().mostUplift(verdict.breaches(), verdict.total()) >= 0
                                && verdict.uplift().found() > best.uplift().found())
                        .isPresent();
    }

    /** Tries the new teams in the best formation of now, which another thread may have improved elsewhere meanwhile. */
    private Optional<Judge.Verdict> splice(Scope scope, List<int[]> formed) {
        Stream<int[]> others = Arrays.stream(
                        Objects.requireNonNull(run.incumbent().best()).teams())
                .filter(team -> IntStream.of(team).allMatch(seat -> seat >= scaled.people() || scope.rowOf[seat] < 0));
        int[][] spliced = Stream.concat(others, formed.stream()).toArray(int[][]::new);
        return Arrays.stream(spliced).mapToInt(scaled.padding()::size).sum() == scaled.people()
                ? judge.judge(spliced)
                : Optional.empty();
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

    private WarmStart start(Scope scope, Solution best) {
        if (scope.model.glued) {
            return WarmStart.of(
                    scope.model.columnsOf(Arrays.stream(best.teams()).filter(team -> scope.rowOf[team[0]] >= 0)));
        }
        ColumnPool pool = new ColumnPool();
        Piece single = new Piece(scope.model);
        for (int person : scope.people) {
            single.forEachForm(new int[] {person}, 1, () -> {
                if (single.isLegal()) {
                    single.addTo(pool);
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
        return WarmStart.of(pool);
    }
}
