package org.tfp.internal.scaled;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tfp.internal.rules.PlaceSlots;

/**
 * Where a break-away could sit: some of these people, in one of these sizes. Places that are alike in that are one venue,
 * and an instance without places has one that takes any team.
 *
 * @param sizes largest first
 */
public record Venue(BitSet people, List<Integer> sizes) {
    static List<Venue> of(ScaledInstance scaled) {
        PlaceSlots places = scaled.places();
        BitSet everyone = new BitSet();
        everyone.set(0, scaled.people());
        return places.isEmpty()
                ? List.of(new Venue(
                        everyone, IntStream.of(scaled.padding().sizes()).boxed().toList()))
                : IntStream.range(0, places.places())
                        .mapToObj(place -> of(places.welcome(place), places.sizes(place)))
                        .filter(venue -> !venue.sizes.isEmpty())
                        .distinct()
                        .toList();
    }

    private static Venue of(BitSet people, int[] sizes) {
        return new Venue(
                people,
                IntStream.of(sizes)
                        .filter(size -> size <= people.cardinality())
                        .boxed()
                        .toList());
    }

    /** These floors, with everyone else's put out of reach so that no coalition holds them. */
    public int[] restrict(ScaledInstance scaled, int[] floors) {
        int[] raised = floors.clone();
        CompletionBounds completions = scaled.completions();
        for (int person = people.nextClearBit(0); person < scaled.people(); person = people.nextClearBit(person + 1)) {
            raised[person] = completions.bestUtility(person) + 1;
        }
        return raised;
    }

    public boolean takes(List<Integer> members) {
        return sizes.contains(members.size()) && members.stream().allMatch(people::get);
    }
}
