package org.tfp.internal.formulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tfp.Formulation;
import org.tfp.ModelFormat;
import org.tfp.Options;
import org.tfp.Tfp;
import org.tfp.backend.highs.HighsFiles;
import org.tfp.backend.scip.ScipFiles;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Scores;
import org.tfp.testing.BruteForce;
import org.tfp.testing.RandomInstances;

class ExportTest {
    @ParameterizedTest
    @CsvSource({"SL,LP", "SL,MPS", "EXP,LP", "EXP,MPS"})
    void solversReadTheModelBackAndMatchBruteForce(Formulation formulation, ModelFormat format, @TempDir Path folder)
            throws IOException {
        Path file = folder.resolve("model." + format.name().toLowerCase(Locale.ROOT));
        Random random = new Random(10L * formulation.ordinal() + format.ordinal());
        for (int round = 0; round < 12; round++) {
            Instance instance = RandomInstances.any(random, 6, 9);
            double alpha = RandomInstances.alpha(random);
            try (Writer out = Files.newBufferedWriter(file)) {
                Tfp.exportModel(instance, Options.defaults().withAlpha(alpha), formulation, format, out);
            }
            Optional<BigDecimal> optimum = new BruteForce(instance).optimum(alpha);
            for (OptionalDouble read : List.of(HighsFiles.optimum(file), ScipFiles.optimum(file))) {
                assertThat(read.isPresent()).isEqualTo(optimum.isPresent());
                optimum.ifPresent(value -> assertThat(read).hasValueCloseTo(value.doubleValue(), within(1e-4)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void theObjectiveIsInTheUsersUnits(Formulation formulation, @TempDir Path folder) throws IOException {
        int[][] tenths = {{0, 18, 6, -9}, {6, 0, 18, -3}, {18, 6, 0, -6}, {3, 6, 9, 0}};
        Instance instance = Instance.ofTeamSize(List.of("A", "B", "C", "D"), Scores.ofUnits(tenths, 1), 2);
        StringBuilder text = new StringBuilder();
        Tfp.exportModel(instance, Options.defaults(), formulation, ModelFormat.LP, text);
        assertThat(text).contains("up_0_1:", "up_2_3:", "w_0_1", "z_3_1");
        assertThat(HighsFiles.optimum(Files.writeString(folder.resolve("model.lp"), text)))
                .hasValueCloseTo(
                        new BruteForce(instance).optimum(0.5).orElseThrow().doubleValue(), within(1e-6));
    }

    @ParameterizedTest
    @EnumSource
    void writesNothingOfAModelThatIsTooLargeOrUnfinished(Formulation formulation) {
        StringBuilder text = new StringBuilder();
        Instance large = RandomInstances.withoutRules(new Random(1), 60, 10, 9);
        assertThatThrownBy(() -> Tfp.exportModel(large, Options.defaults(), formulation, ModelFormat.LP, text))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining("60 people in teams of 10 would not fit");
        Instance small = RandomInstances.withoutRules(new Random(1), 6, 2, 9);
        Options noTime = Options.defaults().withTimeLimit(Duration.ZERO);
        assertThatThrownBy(() -> Tfp.exportModel(small, noTime, formulation, ModelFormat.LP, text))
                .hasMessageContaining("raise the time limit");
        assertThat(text).isEmpty();
    }
}
