package org.tfp.problem;

import java.util.List;
import java.util.Optional;

/** Internal: a rule's way of measuring teams, prepared once for an instance. */
@FunctionalInterface
public interface Gauge {
    /** Absent where the rule has nothing to say of this team, which then keeps it. */
    Optional<Measure> measure(List<String> team);
}
