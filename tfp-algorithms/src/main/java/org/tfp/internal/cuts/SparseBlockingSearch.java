package org.tfp.internal.cuts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.coalition.WillingPieces;
import org.tfp.internal.master.FractionalSolution;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.internal.scaled.Venue;

/**
 * On sparse scores a blocking coalition is willing pieces glued up to a legal size. So each willing piece is weighed
 * once, at a few sets of thresholds, and the most promising are given their lightest completion.
 */
final class SparseBlockingSearch implements BlockingSearch {
    /** Someone who is likelier than this to answer is not worth trying. */
    private static final double MOST_CHANCE_TO_ANSWER = 0.7;

    private static final long MOST_WORK = 3_000_000;
    private static final int MOST_PARTS = 20_000;
    private static final int MOST_LEADS = 1500;
    // Among equally light coalitions, the one that the fewest pieces could answer makes the stronger cut.
    private static final double WEIGHT_PER_FRIEND = 1e-7;

    private final ScaledInstance scaled;
    private final Network network;
    private final FractionalSolution solution;
    private final Thresholds thresholds;
    private final WillingPieces willing;
    private final PartGluer gluer;
    private long work;

    SparseBlockingSearch(ScaledInstance scaled, Network network, FractionalSolution solution) {
        this.scaled = scaled;
        this.network = network;
        this.solution = solution;
        thresholds = new Thresholds(solution, scaled.teamSize(), true);
        willing = new WillingPieces(scaled, network);
        gluer = new PartGluer(scaled);
    }

    @Override
    public List<Blocking> find(int[] most, long mostUplift) {
        int[] floors = solution.floors(MOST_CHANCE_TO_ANSWER);
        boolean bySize = IntStream.range(0, scaled.people()).anyMatch(network::mindsSize);
        List<Blocking> found = new ArrayList<>();
        for (Venue venue : scaled.venues()) {
            List<Integer> sizes = venue.sizes();
            int[] own = venue.restrict(scaled, floors);
            for (int size : bySize ? sizes : sizes.subList(0, 1)) {
                List<PartGluer.Part> parts = partsOf(own, size, most, mostUplift);
                gluer.prepare(parts, bySize ? size : sizes.get(sizes.size() - 1), size, mostUplift);
                parts.stream().filter(gluer::canLead).limit(MOST_LEADS).forEach(lead -> gluer.complete(lead)
                        .ifPresent(found::add));
            }
        }
        found.sort(Comparator.comparingDouble(Blocking::weight));
        return found;
    }

    @Override
    public long work() {
        return work + willing.work() + gluer.work;
    }

    /** The lightest first. */
    private List<PartGluer.Part> partsOf(int[] floors, int size, int[] most, long mostUplift) {
        List<PartGluer.Part> parts = new ArrayList<>();
        willing.search(floors, size, MOST_WORK, (members, surpluses, count) -> {
            thresholds.clear();
            for (int place = 0; place < count; place++) {
                thresholds.add(members[place], floors[members[place]] + surpluses[place]);
            }
            addParts(parts, most, mostUplift);
        });
        parts.sort(Comparator.comparingDouble((PartGluer.Part part) -> Math.rint(part.weight() * 1e4))
                .thenComparingLong(part -> -part.gain())
                .thenComparingDouble(PartGluer.Part::weight));
        return parts;
    }

    private void addParts(List<PartGluer.Part> parts, int[] most, long mostUplift) {
        thresholds.weigh();
        for (boolean lowered = true;
                lowered && thresholds.weight < MOST_WEIGHT && parts.size() < MOST_PARTS;
                lowered = thresholds.lower(mostUplift)) {
            int[] people = thresholds.people();
            int[] values = thresholds.values();
            int friends = 0;
            for (int place = 0; place < people.length; place++) {
                friends += most[people[place]] > values[place] ? network.links[people[place]].length : 0;
            }
            parts.add(new PartGluer.Part(
                    people, values, thresholds.gain, thresholds.weight + WEIGHT_PER_FRIEND * friends));
            work += 20L * people.length;
        }
    }
}
