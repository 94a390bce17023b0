package org.tfp.internal.feasibility;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.tfp.internal.rules.Move;
import org.tfp.internal.rules.Partition;
import org.tfp.internal.rules.Violations;

/** Anneals towards a legal formation by moving members out of the teams that break a rule. */
final class RuleAnnealer {
    private static final int TRIES_BETWEEN_POLLS = 1 << 12;
    private static final double LAST_TEMPERATURE = 0.002;

    private final Partition partition;
    private final Violations violations;
    private final Violations.Weights weights = new Violations.Weights();
    private final Move move;
    private final int teamSize;
    private final SplittableRandom random;
    private final BooleanSupplier stop;
    private final BitSet illegal = new BitSet();

    RuleAnnealer(FeasibilityProblem problem, long seed, BooleanSupplier stop) {
        this.stop = stop;
        teamSize = problem.padding().teamSize();
        random = new SplittableRandom(seed);
        partition = new Partition(problem.padding(), problem.places());
        partition.shuffle(random);
        violations = new Violations(problem.table(), partition);
        violations.recount();
        weights.rule = 1;
        move = new Move(teamSize);
        IntStream.range(0, partition.teams.length).forEach(team -> illegal.set(team, !violations.isLegal(team)));
    }

    /** Cools once over this many tries, from where the last call ended. */
    Feasibility<int[][]> anneal(long tries) {
        // Cool enough that a move which breaks a rule is accepted less often than a mending one is drawn.
        double first = 1 / (1 + Math.log(partition.teamOf.length));
        double temperature = first;
        for (long done = 0; done < tries && !violations.isLegal(); done++) {
            if ((done + 1) % TRIES_BETWEEN_POLLS == 0) {
                if (stop.getAsBoolean()) {
                    break;
                }
                temperature = first * Math.pow(LAST_TEMPERATURE / first, (double) done / tries);
            }
            if (draw()) {
                tryMove(temperature);
            }
        }
        return violations.isLegal() ? Feasibility.of(partition.formation(partition.teamOf)) : Feasibility.unknown();
    }

    /** A seat of an illegal team and a seat of any other; either may be empty. */
    private boolean draw() {
        int teams = partition.teams.length;
        int next = illegal.nextSetBit(random.nextInt(teams));
        move.between(
                illegal.isEmpty() ? random.nextInt(teams) : next < 0 ? illegal.nextSetBit(0) : next,
                random.nextInt(teams));
        for (int side = 0; side < 2; side++) {
            int place = random.nextInt(teamSize);
            if (place < partition.sizes[move.teams[side]]) {
                move.send(side, partition.teams[move.teams[side]][place]);
            }
        }
        return move.teams[0] != move.teams[1] && partition.mayResize(move.teams[0], move.teams[1], move.growth(0));
    }

    private void tryMove(double temperature) {
        if (violations.roomAfter(move, 1e-9 - temperature * Math.log(1 - random.nextDouble()), weights) > 0) {
            violations.commit(move);
            partition.apply(move);
            for (int team : move.teams) {
                illegal.set(team, !violations.isLegal(team));
            }
        }
    }
}
