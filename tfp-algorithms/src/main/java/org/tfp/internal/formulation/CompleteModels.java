package org.tfp.internal.formulation;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.mip.Model;
import org.tfp.problem.InvalidProblemException;

/** SL and EXP with every row, named, and with the objective in the user's units: models for another solver to read. */
public final class CompleteModels {
    private CompleteModels() {}

    /** Fills an empty model, or throws {@link InvalidProblemException} if it is too large or stopped. */
    public static void singleLevel(Model model, ScaledInstance scaled, double alpha, BooleanSupplier stop) {
        ModelSpec spec = ModelSpec.toExport(scaled, alpha, stop);
        List<Coalition> coalitions = spec.coalitionsForSingleLevel().orElseThrow(() -> refusal("SL", spec));
        coalitions.forEach(new SingleLevelModel(model, spec)::addUpliftRow);
        finish(model, spec, alpha, "SL");
    }

    /** Fills an empty model, or throws {@link InvalidProblemException} if it is too large or stopped. */
    public static void exponential(Model model, ScaledInstance scaled, double alpha, BooleanSupplier stop) {
        ModelSpec spec = ModelSpec.toExport(scaled, alpha, stop);
        List<Coalition> coalitions = spec.coalitionsForExponential().orElseThrow(() -> refusal("EXP", spec));
        new ExponentialModel(model, spec).enumerate(coalitions);
        finish(model, spec, alpha, "EXP");
    }

    private static void finish(Model model, ModelSpec spec, double alpha, String name) {
        if (spec.isStopped()) {
            throw refusal(name, spec);
        }
        model.setObjectiveOffset(BigDecimal.valueOf(alpha)
                .multiply(spec.scaled.scores().totalInUserUnits(0))
                .doubleValue());
    }

    private static InvalidProblemException refusal(String name, ModelSpec spec) {
        return new InvalidProblemException(
                spec.isStopped()
                        ? "model " + name + " was not complete when the time ran out; raise the time limit"
                        : spec.whyTooLarge(name) + "; export a smaller class, smaller teams or a coarser score scale");
    }
}
