package org.tfp.internal.pieces.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tfp.internal.master.Cut;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.PieceModel;

/** Chooses the split that lowers the bound most on both sides, by trying those of which too little is known yet. */
final class ReliabilityBranching {
    private static final int MOST_TRIALS = 6;
    private static final double LEAST_SHARE = 0.05;

    /**
     * A split, and how the bound is expected to fall with each answer.
     *
     * @param share of the solution that answers yes
     */
    record Choice(Split split, double share, double fallIfYes, double fallIfNo) {
        double score() {
            return (fallIfYes + 1e-3) * (fallIfNo + 1e-3);
        }
    }

    /** By split: for no and then yes, the summed falls for each unit of share, and their number. */
    private final Map<Split, double[]> pseudocosts = new HashMap<>();

    private final double[] overall = {1e-3, 1e-3, 1e-3, 1e-3};

    private final PieceModel model;

    /** Trials cost a small tree more than they save, so they begin after this many choices. */
    private int untried;

    ReliabilityBranching(PieceModel model, int choicesBeforeTrials) {
        untried = choicesBeforeTrials;
        this.model = model;
    }

    /** The solution must be fractional, and {@code room} above the total sought. */
    Choice choose(RestrictedMaster master, FractionalSolution solution, double room) {
        double objective = master.objective();
        List<Choice> ranked = new ArrayList<>();
        shares(master, solution).forEach((split, share) -> {
            if (share > LEAST_SHARE / 100 && share < 1 - LEAST_SHARE / 100) {
                ranked.add(new Choice(split, share, rate(split, true) * (1 - share), rate(split, false) * share));
            }
        });
        ranked.sort(Comparator.comparingDouble(choice -> -choice.score()));
        Choice best = null;
        int trials = untried-- > 0 ? 0 : MOST_TRIALS;
        for (Choice guess : ranked.subList(0, Math.min(ranked.size(), 1 + 2 * trials))) {
            Choice choice = guess;
            boolean tried = trials > 0 && !isReliable(guess.split);
            if (tried) {
                trials--;
                choice = new Choice(
                        guess.split,
                        guess.share,
                        fall(master, guess, true, objective, room),
                        fall(master, guess, false, objective, room));
            }
            best = best == null || choice.score() > best.score() ? choice : best;
            if (tried && Math.max(best.fallIfYes, best.fallIfNo) >= room) {
                break;
            }
        }
        return best == null ? new Choice(Split.Chosen.nearestToWhole(solution), 0.5, 0, 0) : best;
    }

    void learn(Choice choice, boolean answer, double fall) {
        double rate = Math.max(0, fall) / Math.max(LEAST_SHARE, answer ? 1 - choice.share : choice.share);
        for (double[] sums : List.of(overall, pseudocosts.computeIfAbsent(choice.split, key -> new double[4]))) {
            sums[answer ? 2 : 0] += rate;
            sums[answer ? 3 : 1]++;
        }
    }

    private double fall(RestrictedMaster master, Choice choice, boolean answer, double objective, double room) {
        int mark = master.mark();
        choice.split.impose(master, answer);
        double fall = Math.max(0, Math.min(1.5 * room, objective - master.estimate()));
        master.backTo(mark);
        learn(choice, answer, fall);
        return fall;
    }

    private boolean isReliable(Split split) {
        double[] sums = pseudocosts.get(split);
        return sums != null && Math.min(sums[1], sums[3]) > 0;
    }

    private double rate(Split split, boolean answer) {
        double[] sums = pseudocosts.getOrDefault(split, overall);
        int at = answer ? 2 : 0;
        return sums[at + 1] > 0 ? sums[at] / sums[at + 1] : overall[at] / overall[at + 1];
    }

    /** Linked pairs, people at places, and the thresholds of the answering cuts that bind. */
    private Map<Split, Double> shares(RestrictedMaster master, FractionalSolution solution) {
        Map<Split, Double> shares = new LinkedHashMap<>();
        for (int cut = 0; cut < master.cuts().size(); cut++) {
            Cut binding = master.cuts().get(cut);
            for (int place = 0; place < binding.people.length && master.dualOfCut(cut) < -1e-3; place++) {
                int person = binding.people[place];
                shares.put(
                        new Split.Above(person, binding.thresholds[place]),
                        solution.shareAbove(person, binding.thresholds[place]));
            }
        }

        for (int number = 0; number < solution.count; number++) {
            int[] members = solution.isWhole(number) ? new int[0] : solution.membersOf(number);
            int kind = master.pool.kinds.values[solution.columns[number]];
            double value = solution.values[number];
            for (int person : members) {
                model.places.ifPresent(
                        places -> shares.merge(new Split.At(person, places.placeOf(kind), places), value, Double::sum));
                for (int other : members) {
                    if (person < other && Arrays.binarySearch(model.links[person], other) >= 0) {
                        shares.merge(new Split.Together(person, other), value, Double::sum);
                    }
                }
            }
        }
        return shares;
    }
}
