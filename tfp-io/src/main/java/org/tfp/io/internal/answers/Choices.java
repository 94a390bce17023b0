package org.tfp.io.internal.answers;

import java.util.List;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.people.Reading;
import org.tfp.io.internal.table.Form;
import org.tfp.problem.Places;

/** Where a table holds its choices of places. */
sealed interface Choices permits ChoiceLists, ChoiceGrid, ChoiceRows {
    Form form();

    List<Integer> columns();

    /** The places with everyone's choices, once it is settled who is in the class. */
    Places read(Cohort cohort, Reading reading);
}
