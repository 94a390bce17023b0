package org.tfp.internal.pieces.tree;

import java.util.List;
import java.util.Optional;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.PieceModel;

/** Turns the columns of a master's last solution into teams. One thread uses one. */
interface Packer {
    static Packer of(PieceModel model) {
        return model.places
                .<Packer>map(places -> new PlacePacker(model.scaled.places(), places))
                .orElseGet(() -> new CompositionPacker(model));
    }

    /** Empty if it finds no way. The teams may still break a rule. */
    Optional<List<int[]>> pack(RestrictedMaster master, int[] columns);

    /** Whether a transfer that is fractional should be branched on before the columns are whole. */
    boolean isUrgent(RestrictedMaster master, int transfer);
}
