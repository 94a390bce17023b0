package org.tfp.internal.rules;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Overlaps;
import org.tfp.problem.Revision;

/** The published teams of a revision, by index. A person's <i>home</i> is the one that they were in. Immutable. */
public final class Homes {
    /** In place of a team: a newcomer's home, the lock of someone who has none, and a place that is gone. */
    public static final int NONE = -1;

    /** By person. */
    public final int[] homeOf;

    public final int[] lockOf;

    /** By published team; all 0 where there are no places. */
    public final int[] placeOf;

    /** Whether fewer moves come before all else. If not, they only break ties. */
    public final boolean seeksFewest;

    public final int mostMoves;

    private final boolean revises;
    private final PlaceSlots places;
    private final int stayers;

    public Homes(Instance instance, PlaceSlots places) {
        this.places = places;
        Optional<Revision> revision = instance.revision();
        revises = revision.isPresent();
        Formation published = revision.map(Revision::teams).orElse(new Formation(List.of()));
        homeOf = new int[instance.people().size()];
        Arrays.fill(homeOf, NONE);
        placeOf = new int[published.teams().size()];
        for (int each = 0; each < placeOf.length; each++) {
            int team = each;
            published.teams().get(team).forEach(name -> instance.indexOf(name)
                    .ifPresent(person -> homeOf[person] = team));
            placeOf[team] = places.isEmpty()
                    ? 0
                    : instance.places().indexOf(published.places().get(team)).orElse(NONE);
        }
        Map<String, Integer> locks = Overlaps.locks(published.labels(), instance.rules());
        lockOf = instance.people().stream()
                .mapToInt(name -> locks.getOrDefault(name, NONE))
                .toArray();
        stayers = (int) IntStream.of(homeOf).filter(home -> home != NONE).count();
        OptionalInt limit = revision.map(Revision::maxMoves).orElse(OptionalInt.empty());
        seeksFewest = revises && limit.isEmpty();
        mostMoves = Math.min(stayers, limit.orElse(stayers));
    }

    /** Whether the instance revises nothing. */
    public boolean isEmpty() {
        return !revises;
    }

    /** The moves of a formation under its best labels. Empty seats are passed over. */
    public int moves(int[][] teams) {
        int[] sources = sources(teams);
        int moves = stayers;
        for (int team = 0; team < teams.length; team++) {
            for (int seat : teams[team]) {
                moves -= seat < homeOf.length && homeOf[seat] != NONE && homeOf[seat] == sources[team] ? 1 : 0;
            }
        }
        return moves;
    }

    /** By team, which with places is a slot: the published team whose label it takes, or {@link #NONE}. */
    public int[] sources(int[][] teams) {
        Overlaps overlaps = new Overlaps(teams.length, placeOf.length);
        for (int team = 0; team < teams.length; team++) {
            for (int seat : teams[team]) {
                if (seat < homeOf.length) {
                    overlaps.add(
                            team,
                            fits(team, homeOf[seat]) ? homeOf[seat] : NONE,
                            fits(team, lockOf[seat]) ? lockOf[seat] : NONE);
                }
            }
        }
        return overlaps.match(this::fits);
    }

    private boolean fits(int team, int source) {
        return source != NONE && (places.isEmpty() || places.placeOf[team] == placeOf[source]);
    }
}
