package org.tfp.internal.rules;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.problem.AllowedSizes;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.TeamRule;

/**
 * The places and their rules, by index. Each team that a place may host has a <i>slot</i>, and a formation at places has
 * an entry for every slot, which is empty if that is unused. Immutable.
 */
public final class PlaceSlots {
    /** A range for the number of teams at some places; of one size only, unless that is 0. */
    public record Count(BitSet places, int size, int least, int most) {
        public boolean holds(int place, int teamSize) {
            return teamSize > 0 && places.get(place) && (size == 0 || size == teamSize);
        }
    }

    public final List<Count> counts = new ArrayList<>();

    /** By slot. */
    public final int[] placeOf;

    /** By place: its slots run from its entry to the next. */
    private final int[] firstSlot;

    /** By place: the sizes that its teams may have, largest first. */
    private final int[][] sizes;

    private final BitSet[] barred;
    private final BitSet[] outside;
    private final Padding padding;

    /** Of the rules, those on places count. */
    public PlaceSlots(Instance instance, List<TeamRule> rules, Padding padding) {
        this.padding = padding;
        List<Place> places = instance.places().all();
        sizes = places.stream()
                .map(place -> IntStream.of(padding.sizes()).filter(place::fits).toArray())
                .toArray(int[][]::new);
        firstSlot = new int[sizes.length + 1];
        for (int place = 0; place < sizes.length; place++) {
            int needed = sizes[place].length == 0 ? 0 : -Math.floorDiv(-padding.people(), leastSize(place));
            firstSlot[place + 1] = firstSlot[place] + Math.min(places.get(place).teams(), needed);
        }
        placeOf = IntStream.range(0, sizes.length)
                .flatMap(place -> slots(place).map(slot -> place))
                .toArray();
        barred = Stream.generate(BitSet::new).limit(sizes.length).toArray(BitSet[]::new);
        outside = Stream.generate(BitSet::new).limit(sizes.length).toArray(BitSet[]::new);
        if (!places.isEmpty()) {
            markOutside(instance);
            addCounts(places);
            rules.stream().filter(PlaceRule.class::isInstance).forEach(rule -> add(instance, (PlaceRule) rule));
        }
    }

    public boolean isEmpty() {
        return sizes.length == 0;
    }

    public int places() {
        return sizes.length;
    }

    public IntStream slots(int place) {
        return IntStream.range(firstSlot[place], firstSlot[place + 1]);
    }

    public int firstSlot(int place) {
        return firstSlot[place];
    }

    public int mostTeams(int place) {
        return firstSlot[place + 1] - firstSlot[place];
    }

    /** Shared, and not to be changed. */
    public int[] sizes(int place) {
        return sizes[place];
    }

    /** Of a place that has a slot. */
    public int leastSize(int place) {
        return sizes[place][sizes[place].length - 1];
    }

    /** 0 for a place that can host no team. */
    public int mostSize(int place) {
        return sizes[place].length == 0 ? 0 : sizes[place][0];
    }

    public boolean fits(int place, int size) {
        return size <= mostSize(place)
                && size > 0
                && size >= leastSize(place)
                && padding.allowed().allows(size);
    }

    public boolean isBarred(int person, int place) {
        return barred[place].get(person);
    }

    /** Whether sitting there is a breach. */
    public boolean isOutside(int person, int place) {
        return outside[place].get(person);
    }

    /** The people who may sit there with no breach. */
    public BitSet welcome(int place) {
        BitSet welcome = new BitSet();
        welcome.set(0, padding.people());
        welcome.andNot(barred[place]);
        welcome.andNot(outside[place]);
        return welcome;
    }

    /** How many of a formation sit outside their lists, or {@link TeamCheck#ILLEGAL}. Empty seats are passed over. */
    public int breaches(int[][] teams) {
        int breaches = 0;
        for (int slot = 0; slot < placeOf.length; slot++) {
            int place = placeOf[slot];
            if ((teams[slot].length > 0 && !fits(place, padding.size(teams[slot])))
                    || IntStream.of(teams[slot]).anyMatch(barred[place]::get)) {
                return TeamCheck.ILLEGAL;
            }
            breaches +=
                    (int) IntStream.of(teams[slot]).filter(outside[place]::get).count();
        }
        for (Count count : counts) {
            long used = count.places.stream()
                    .flatMap(this::slots)
                    .filter(slot -> count.holds(placeOf[slot], padding.size(teams[slot])))
                    .count();
            if (used < count.least || used > count.most) {
                return TeamCheck.ILLEGAL;
            }
        }
        return breaches;
    }

    private void markOutside(Instance instance) {
        Places places = instance.places();
        for (int each = 0; each < padding.people(); each++) {
            int person = each;
            List<Places.Choice> listed = places.choicesOf(instance.people().get(person));
            Stream.of(outside).forEach(people -> people.set(person, !listed.isEmpty()));
            listed.stream()
                    .filter(places::counts)
                    .forEach(choice -> outside[places.indexOf(choice.place()).orElseThrow()].clear(person));
        }
    }

    private void addCounts(List<Place> places) {
        AllowedSizes allowed = padding.allowed();
        BitSet all = new BitSet();
        all.set(0, places.size());
        counts.add(new Count(all, 0, allowed.fewestTeams(), allowed.mostTeams()));
        for (int size : new TreeSet<>(allowed.listed())) {
            int listed = Collections.frequency(allowed.listed(), size);
            counts.add(new Count(all, size, listed, listed));
        }
        all.stream()
                .filter(place -> places.get(place).required())
                .forEach(place -> counts.add(new Count(setOf(IntStream.of(place)), 0, 1, mostTeams(place))));
    }

    private void add(Instance instance, PlaceRule rule) {
        Places places = instance.places();
        if (rule instanceof PlaceRule.Limit limit) {
            limit.groups()
                    .forEach(group -> counts.add(new Count(
                            setOf(group.places().stream()
                                    .mapToInt(name -> places.indexOf(name).orElseThrow())),
                            0,
                            0,
                            Math.min(group.teams(), placeOf.length))));
        }
        for (String name : rule.people()) {
            int person = instance.indexOf(name).orElseThrow();
            IntStream.range(0, places())
                    .filter(place -> !rule.admits(name, places.all().get(place).name()))
                    .forEach(place -> barred[place].set(person));
        }
    }

    private static BitSet setOf(IntStream indices) {
        return indices.collect(BitSet::new, BitSet::set, BitSet::or);
    }
}
