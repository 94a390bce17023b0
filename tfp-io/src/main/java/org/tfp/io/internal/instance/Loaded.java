package org.tfp.io.internal.instance;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.answers.Answers;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.places.PlaceList;
import org.tfp.io.reading.ColumnUse;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.Remark;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;

/** All that reading a class gives. */
public record Loaded(
        Instance instance,
        Cohort cohort,
        PlaceList places,
        Answers.Kind kind,
        List<Remark> remarks,
        List<ColumnUse> columns,
        List<Path> files,
        Optional<Formation> start,
        List<Cure> stretches,
        @Nullable Charset encoding) {}
