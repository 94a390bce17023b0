package org.tfp.internal.pieces.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfp.internal.run.Objective.UNLIMITED;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tfp.internal.lp.CheckedLp;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.master.RestrictedMaster;
import org.tfp.internal.pieces.model.PieceModel;
import org.tfp.internal.pieces.model.Scope;
import org.tfp.internal.run.Judge;
import org.tfp.internal.run.Run;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.simplex.SimplexBackend;
import org.tfp.internal.tree.Tree;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.Instance;
import org.tfp.testing.Trial;

/** Three circles of three friends who all wish for each other, to be put in pairs. */
class PieceNodesTest {
    private final Run run = Trial.of(circles(), 0.5).run;
    private final Scope scope = Scope.everyone(new PieceModel(
            run.scaled(), Network.of(run.scaled(), Long.MAX_VALUE).orElseThrow()));
    private final Target target = new Target(scope, 0, UNLIMITED, () -> 0, new Judge(run, work -> true), work -> true);

    @Test
    void aCircleThatASplitHasToldApartIsNoTwinUntilItsNodeIsLeft() {
        try (RestrictedMaster master = master()) {
            PieceNodes nodes = nodes(master);
            PieceNode node = enter(nodes, new Split.Together(3, 4));

            assertThat(nodes.orbit(new Split.Together(0, 1)))
                    .containsExactlyInAnyOrder(new Split.Together(0, 1), new Split.Together(6, 7));
            assertThat(nodes.orbit(new Split.Together(3, 5))).containsExactly(new Split.Together(3, 5));
            nodes.leave(node);
            assertThat(nodes.orbit(new Split.Together(0, 1))).hasSize(3);
        }
    }

    @Test
    void leavingANodeGivesATransferItsRangeBack() {
        try (RestrictedMaster master = master()) {
            PieceNodes nodes = nodes(master);
            PieceNode node = enter(nodes, new Split.Uses(0, 1, 0, 3));

            assertThat(master.lp().upper(0)).isOne();
            nodes.leave(node);
            assertThat(master.lp().upper(0)).isEqualTo(3);
        }
    }

    private RestrictedMaster master() {
        return new RestrictedMaster(
                run,
                SimplexBackend.INSTANCE,
                scope.rows(0),
                new ColumnPool(),
                true,
                CheckedLp.NO_GUESSES,
                work -> true);
    }

    private PieceNodes nodes(RestrictedMaster master) {
        return new PieceNodes(run, master, target, new CutRounds(run, target), false);
    }

    private static PieceNode enter(PieceNodes nodes, Split split) {
        PieceNode node = new PieceNode(List.of(split), false, 0);
        nodes.relax(node, Tree.depthFirst(node).walk(nodes, () -> true));
        return node;
    }

    private static Instance circles() {
        int[][] scores = new int[9][9];
        for (int rater = 0; rater < 9; rater++) {
            for (int rated = 0; rated < 9; rated++) {
                scores[rater][rated] = rater != rated && rater / 3 == rated / 3 ? 1 : 0;
            }
        }
        return Instance.ofTeamSize(List.of("ABCDEFGHI".split("")), scores, 2).withEmptySeat(EmptySeat.ZERO);
    }
}
