package org.tfp.io.internal.instance;

import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.settings.SizeChoice;
import org.tfp.io.internal.table.JsonValue;
import org.tfp.problem.EmptySeat;

/** All that a class's file gives. Only a JSON instance gives more than answers. */
record Content(
        Answers answers,
        SizeChoice sizes,
        EmptySeat emptySeat,
        @Nullable JsonValue json) {}
