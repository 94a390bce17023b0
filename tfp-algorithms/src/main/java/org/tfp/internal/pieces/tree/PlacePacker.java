package org.tfp.internal.pieces.tree;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.PlaceLayout;
import org.tfp.internal.rules.PlaceSlots;

/** Shares out each place's columns among its slots, by size alone. */
final class PlacePacker implements Packer {
    private static final int MOST_TRIES = 10_000;
    private static final double NOISE = 1e-3;

    private final PlaceSlots places;
    private final PlaceLayout rows;
    private int triesLeft;

    PlacePacker(PlaceSlots places, PlaceLayout rows) {
        this.places = places;
        this.rows = rows;
    }

    @Override
    public Optional<List<int[]>> pack(RestrictedMaster master, int[] columns) {
        ColumnPool pool = master.pool;
        Map<Integer, List<int[]>> piecesAt = IntStream.of(columns)
                .boxed()
                .sorted(Comparator.comparingInt(column -> -pool.size(column)))
                .collect(Collectors.groupingBy(
                        column -> rows.placeOf(pool.kinds.values[column]),
                        Collectors.mapping(pool::membersOf, Collectors.toList())));
        int[][] teams = new int[places.placeOf.length][0];
        for (Map.Entry<Integer, List<int[]>> hosted : piecesAt.entrySet()) {
            int place = hosted.getKey();
            double count = master.lp().value(rows.teamsAt(place));
            Optional<IntList[]> filled = IntStream.of((int) Math.ceil(count - NOISE), (int) count)
                    .mapToObj(IntList::lists)
                    .filter(bins -> {
                        triesLeft = MOST_TRIES;
                        return fill(place, hosted.getValue(), bins);
                    })
                    .findFirst();
            if (filled.isEmpty()) {
                return Optional.empty();
            }
            IntStream.range(0, filled.get().length)
                    .forEach(bin -> teams[places.firstSlot(place) + bin] = filled.get()[bin].toArray());
        }
        return Optional.of(List.of(teams));
    }

    /** A number of teams that could be rounded up does no harm yet. */
    @Override
    public boolean isUrgent(RestrictedMaster master, int transfer) {
        return transfer >= rows.teamsAt(0) && rows.isHeldDown(master, transfer - rows.teamsAt(0));
    }

    /** The largest pieces first, each to the emptiest team that it fits. */
    private boolean fill(int place, List<int[]> pieces, IntList[] bins) {
        if (pieces.isEmpty()) {
            return Stream.of(bins).allMatch(bin -> places.fits(place, bin.size));
        }
        int[] piece = pieces.get(0);
        int tried = -1;
        for (IntList bin : Stream.of(bins)
                .sorted(Comparator.comparingInt(each -> each.size))
                .toList()) {
            if (bin.size > tried && bin.size + piece.length <= places.mostSize(place) && triesLeft-- > 0) {
                tried = bin.size;
                IntStream.of(piece).forEach(bin::add);
                if (fill(place, pieces.subList(1, pieces.size()), bins)) {
                    return true;
                }
                bin.size = tried;
            }
        }
        return false;
    }
}
