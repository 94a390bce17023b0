package org.tfp.internal.learning;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tfp.internal.cdcl.ClauseLearner;
import org.tfp.internal.cdcl.Trail;
import org.tfp.internal.coalition.Separation;
import org.tfp.internal.coalition.Uplift;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.cuts.AnsweringCut;
import org.tfp.internal.master.Cut;
import org.tfp.internal.run.Event;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Objective;
import org.tfp.internal.scaled.ScaledInstance;

/** One thread's part in a {@link StableSearch}. */
final class Learner {
    private static final int CONFLICTS_PER_STEP = 10;
    private static final int MOST_FAILED_PACKINGS = 50;

    // This many entries looked at take about as long as a unit of the tree's work.
    private static final int ENTRIES_PER_UNIT = 2;

    final StableSearch.Attempt attempt;

    private final StableSearch search;
    private final ScaledInstance scaled;
    private final TeamTable table;
    private final Trail trail;
    private final Answering answering;
    private final Seating seating;
    private final ClauseLearner learner;
    private final Judge judge;
    private final Separation separation;
    private long limit = Objective.UNLIMITED;
    private int failedPackings;

    Learner(StableSearch search, StableSearch.Attempt attempt, TeamTable table, int number) {
        this.attempt = attempt;
        this.search = search;
        this.table = table;
        scaled = search.run.scaled();
        trail = table.newTrail();
        answering = new Answering(table, trail);
        seating = new Seating(table, trail);
        // Threads that began alike would learn the same clauses.
        learner = new ClauseLearner(
                trail, List.of(answering, seating), () -> seating.nextDecision(number), attempt.exchange);
        judge = new Judge(search.run, work -> false);
        separation = new Separation(scaled, search.run::isOver);
    }

    long work() {
        return (learner.work() + answering.work + seating.work) / ENTRIES_PER_UNIT + judge.work() + separation.work();
    }

    /** Does about a millisecond's work. */
    void step() {
        long wanted = attempt.limit;
        if (wanted < limit) {
            limit = wanted;
            learner.restart();
            answering.allow(limit);
        }
        long before = learner.conflicts();
        ClauseLearner.Outcome outcome = learner.search(CONFLICTS_PER_STEP);
        search.countConflicts(attempt, learner.conflicts() - before);
        if (outcome == ClauseLearner.Outcome.EXHAUSTED) {
            search.finish(attempt);
        } else if (outcome == ClauseLearner.Outcome.SOLUTION && search.pieces.isPresent()) {
            takePieces();
        } else if (outcome == ClauseLearner.Outcome.SOLUTION) {
            takeFormation();
        }
    }

    /** The table has no coalition that is glued from several pieces, so those are sought now. */
    private void takePieces() {
        int[] utilities = new int[scaled.seats()];
        int[] most = new int[utilities.length];
        for (int person = 0; person < table.people; person++) {
            utilities[person] = table.utilities[person][trail.most[person]];
            most[person] = table.utilities[person][table.utilities[person].length - 1];
        }
        Uplift uplift = separation.maxUplift(utilities, limit);
        if (uplift.found() <= limit) {
            pack(uplift.found());
            return;
        }
        int[] people = table.withoutEmptySeats(uplift.members());
        Cut cut = AnsweringCut.of(
                        scaled,
                        people,
                        IntStream.of(people).map(person -> utilities[person]).toArray(),
                        most,
                        limit)
                .orElseThrow();
        search.run.counters().count(Event.CUT);
        learner.require(IntStream.range(0, cut.people.length)
                .map(place -> trail.atLeast(
                        cut.people[place], table.firstRankWith(cut.people[place], cut.thresholds[place] + 1L)))
                .toArray());
    }

    /** Packs the pieces by size, the largest first and each into the emptiest team. Nothing can be ruled out at their uplift. */
    private void pack(long uplift) {
        List<IntList> teams = List.of(IntList.lists(scaled.fewestTeams()));
        List<int[]> pieces = Arrays.stream(seated())
                .mapToObj(table::team)
                .map(table::withoutEmptySeats)
                .sorted(Comparator.comparingInt(piece -> -piece.length))
                .toList();
        for (int[] piece : pieces) {
            IntList emptiest = Collections.min(teams, Comparator.comparingInt(team -> team.size));
            if (emptiest.size + piece.length > scaled.teamSize()) {
                learner.prefer(Trail.not(seating.seated(seating.teamOf(piece[0]))));
                if (++failedPackings >= MOST_FAILED_PACKINGS) {
                    search.giveUpFrom(uplift);
                }
                return;
            }
            IntStream.of(piece).forEach(emptiest::add);
        }
        judge.judge(teams.stream().map(IntList::toArray).toArray(int[][]::new), limit);
        search.giveUpFrom(uplift);
    }

    private int[] seated() {
        return IntStream.range(0, table.people).map(seating::teamOf).distinct().toArray();
    }

    private void takeFormation() {
        int[] seated = seated();
        int[][] teams = Arrays.stream(seated).mapToObj(table::team).toArray(int[][]::new);
        long total = Arrays.stream(teams).mapToLong(scaled::teamUtility).sum();
        long tolerated = search.run.goal().mostUplift(0, total);
        Optional<Judge.Verdict> verdict = judge.judge(teams, limit);
        long uplift = verdict.map(judged -> judged.uplift().found()).orElse(limit);
        search.countFormation(attempt, uplift);
        if (verdict.isPresent()) {
            if (uplift <= tolerated) {
                search.noteImprovement(attempt, uplift);
            }
            // A formation in which nobody gets more has no higher total and no less uplift.
            learner.require(IntStream.range(0, table.people)
                    .map(person -> trail.atLeast(person, trail.most[person] + 1))
                    .toArray());
        } else {
            // The propagators know which sizes are allowed, but not how many teams of each.
            learner.require(Arrays.stream(seated)
                    .map(team -> Trail.not(seating.seated(team)))
                    .toArray());
        }
    }
}
