package org.tfp.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tfp.internal.scaled.ScaledInstance;

/** The part of the model that measures the uplift, against the coalitions it has been told of. */
final class UpliftRows {
    private final CpModel model;
    private final ScaledInstance scaled;
    private final IntVar[] utilities;
    private final IntVar uplift;
    private final List<Map<Integer, BoolVar>> atMost = new ArrayList<>();
    private final Set<List<Integer>> added = new HashSet<>();

    UpliftRows(CpModel model, ScaledInstance scaled, Seating seating) {
        this.model = model;
        this.scaled = scaled;
        utilities = new IntVar[scaled.people()];
        long most = 0;
        for (int seat = 0; seat < utilities.length; seat++) {
            utilities[seat] = model.newIntVar(0, scaled.completions().bestUtility(seat), "");
            model.addEquality(utilities[seat], seating.utility(seat));
            atMost.add(new HashMap<>());
            most = Math.max(most, scaled.completions().bestUtility(seat));
        }
        uplift = model.newIntVar(0, most * scaled.teamSize(), "");
    }

    LinearExpr total() {
        return LinearExpr.sum(utilities);
    }

    IntVar uplift() {
        return uplift;
    }

    /** If no member has more than the coalition offers them, the uplift is at least their summed gain. */
    void add(int[] coalition) {
        if (!added.add(Arrays.stream(coalition).sorted().boxed().toList())) {
            return;
        }
        LinearExprBuilder covered = LinearExpr.newBuilder().add(uplift);
        int[] members =
                Arrays.stream(coalition).filter(seat -> seat < scaled.people()).toArray();
        Literal[] willing = new Literal[members.length];
        for (int place = 0; place < members.length; place++) {
            covered.add(utilities[members[place]]);
            willing[place] = atMost(members[place], scaled.utility(coalition, members[place]));
        }
        model.addGreaterOrEqual(covered, scaled.teamUtility(coalition)).onlyEnforceIf(willing);
    }

    void hint(int[] values, long upliftValue) {
        model.addHint(uplift, upliftValue);
        for (int seat = 0; seat < utilities.length; seat++) {
            int value = values[seat];
            model.addHint(utilities[seat], value);
            atMost.get(seat).forEach((limit, literal) -> model.addHint(literal, value <= limit));
        }
    }

    private Literal atMost(int seat, int limit) {
        return atMost.get(seat).computeIfAbsent(limit, absent -> {
            BoolVar literal = model.newBoolVar("");
            model.addLessOrEqual(utilities[seat], limit).onlyEnforceIf(literal);
            model.addGreaterThan(utilities[seat], limit).onlyEnforceIf(literal.not());
            return literal;
        });
    }
}
