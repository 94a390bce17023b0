package org.tfp.io.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfp.problem.EmptySeat;
import org.tfp.problem.TeamRule;

/** All that a class's file gives. Only a JSON instance gives more than answers. */
record Content(
        Answers answers,
        @Nullable Integer teamSize,
        @Nullable Integer teamCount,
        EmptySeat emptySeat,
        List<TeamRule> rules) {}
