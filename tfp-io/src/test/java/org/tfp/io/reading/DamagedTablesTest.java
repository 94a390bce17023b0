package org.tfp.io.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tfp.io.ReadOptions;
import org.tfp.io.Surveys;

/** Seeded damage to the faulty files: whatever is left is read or refused, and no cure leads to a crash. */
class DamagedTablesTest extends InputFixture {
    private static final List<String> CELLS =
            List.of("", "Ann", "1", "0", "no", "Name", "Avoid", "Choice 1", "Bo; Cy", "\"", "from", "to", "Member 2");

    static String damaged(String text, Random random) {
        List<List<String>> rows = new ArrayList<>();
        text.lines().limit(10).forEach(line -> rows.add(new ArrayList<>(List.of(line.split(",", -1)))));
        for (int change = random.nextInt(3); change >= 0 && !rows.isEmpty(); change--) {
            List<String> row = rows.get(random.nextBoolean() ? 0 : random.nextInt(rows.size()));
            int column = random.nextInt(row.size());
            String cell = CELLS.get(random.nextInt(CELLS.size()));
            switch (random.nextInt(6)) {
                case 0 -> rows.remove(row);
                case 1 ->
                    rows.subList(1 + random.nextInt(rows.size()), rows.size()).clear();
                case 2 ->
                    rows.stream()
                            .filter(each -> each.size() > Math.max(1, column))
                            .forEach(each -> each.remove(column));
                case 3 -> rows.forEach(Collections::reverse);
                case 4 -> row.add(column, cell);
                default -> row.set(column, cell);
            }
        }
        return rows.stream().map(row -> String.join(",", row)).collect(Collectors.joining("\n"));
    }

    @Test
    void damageIsNeverACrash() throws IOException {
        List<String> texts = new ArrayList<>();
        try (Stream<Path> files = Files.list(faulty("names").getParent())) {
            for (Path file : files.filter(each -> each.toString().endsWith(".csv"))
                    .sorted()
                    .toList()) {
                texts.add(Files.readString(file));
            }
        }
        List<String> shapes = ReadOptions.shapes();
        int refusals = 0;
        int cures = 0;
        int deadEnds = 0;
        int runs = 1500;
        for (int seed = 0; seed < runs; seed++) {
            Random random = new Random(seed * 7919L);
            String text = damaged(texts.get(seed % texts.size()), random);
            ReadOptions options = ReadOptions.defaults().withTeamSize(2);
            options = random.nextInt(4) > 0 ? options : options.withShape(shapes.get(random.nextInt(shapes.size())));
            Optional<InputException> refusal = attempt(text, options);
            refusals += refusal.isPresent() ? 1 : 0;
            for (Cure cure : refusal.map(InputException::cures).orElse(List.of())) {
                if (cure.isComplete()) {
                    cures++;
                    deadEnds += attempt(text, options.with(cure))
                                    .filter(next -> next.cures().stream().noneMatch(Cure::isComplete))
                                    .isPresent()
                            ? 1
                            : 0;
                }
            }
        }
        assertThat(refusals).isBetween(runs / 10, runs * 9 / 10);
        // Only two steps are tried, so a few cures may still lead to a question whose own cures all fail.
        assertThat(deadEnds).isLessThan(cures / 200);
    }

    @Test
    void aCureThatLeadsToAFaultGivesWayToThatFault() {
        InputException refusal = refused(() -> load("Name,Sex\nAnn,F\nBo,M\nAnn,M\nCy,F\nDi,F\nEd,M\n"));

        assertThat(refusal.cures()).noneMatch(Cure::isComplete);
        assertThat(refusal.problem()).contains("this must be settled first", "duplicate name 'Ann'");
    }

    private static Optional<InputException> attempt(String text, ReadOptions options) {
        try {
            Surveys.read(InputFile.of("class.csv", text.getBytes(StandardCharsets.UTF_8)), options);
            return Optional.empty();
        } catch (InputException refusal) {
            return Optional.of(refusal);
        } catch (RuntimeException crash) {
            throw new AssertionError(options.given() + " on\n" + text, crash);
        }
    }
}
