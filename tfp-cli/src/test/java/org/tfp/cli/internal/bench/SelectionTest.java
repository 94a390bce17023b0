package org.tfp.cli.internal.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tfp.cli.Cli;
import org.tfp.cli.internal.bench.records.Problem;
import org.tfp.cli.internal.console.ExitStatus;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;

/** What the flags select, seen through {@code --list}, and what {@code generate} prints. */
class SelectionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --suite quick | 60
            --suite paper | 1100
            --suite wishes --people 75,100 | 10
            --suite wishes --people 100 --team-size 4 --max-utility 1 --model wishes --alpha 0.99 | 1
            --suite custom --people 30 --team-size 4 --model g1,wishes --files wishes-n30-s4-u1-* | 5
            --suite paper --characteristics both | 2200
            --suite paper --people 24 --team-size 4 --max-utility 5,100 --model g1 --markets 2 --alpha 0.5 | 4
            --people 8 --model g1 --alpha 1 --algorithm bcp,exp --node-lp backend,builtin | 3
            --suite paper --files g3-n8-*-k5 | 10
            --suite custom --people 10,30 --team-size 4 --model g4 --alpha 0.3 | 2
            --people 8 --model g1 --alpha 1 --algorithm bcp,draft,erratic --backend highs,scip --threads 1,2 | 8
            """)
    void flagsSelectRuns(String flags, int runs) {
        assertThat(list(flags).out().lines()).hasSize(runs);
    }

    @Test
    void shardsAreEvenAndCoverEachRunOnce() {
        List<String> dealt = new ArrayList<>();
        for (int shard = 1; shard <= 5; shard++) {
            List<String> runs = list("--shard " + shard + "/5").out().lines().toList();
            assertThat(runs).hasSize(12).anyMatch(run -> !run.contains("alpha 0 "));
            dealt.addAll(runs);
        }
        assertThat(dealt)
                .containsExactlyInAnyOrderElementsOf(
                        list("--suite quick").out().lines().toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --shard 0/4 | K from 1 to N
            --people 9 | --suite custom
            --suite quick --model wishes | --suite custom
            --suite custom | give --people
            --alpha 2 | from 0 to 1
            --heap 2 | such as 2g
            --threads 0 | 1 or more
            --time-limit NaN | --time-limit is NaN
            --multiply-scores 0 | from 1
            --algorithm absent | TFP_CLASSPATH
            --files [ | use a pattern
            --team-size 3..5 | give --folder
            --wishes-each 1 | give --folder
            --team-size four | such as 3..5
            --folder nowhere | not a folder
            --folder . --markets 2 | generated markets
            """)
    void badFlagsNameTheCure(String flags, String cure) {
        Cli run = list(flags);
        assertThat(run.status()).isEqualTo(ExitStatus.BAD_INPUT);
        assertThat(run.err()).contains(cure);
    }

    @Test
    void aValueThatSelectsNothingIsPointedOut() {
        assertThat(list("--people 8,61").err()).contains("No run has --people 61");
    }

    @Test
    void generatePrintsTheSuitesMarket() throws IOException {
        Path file = folder.resolve("market.json");
        Files.writeString(
                file,
                Cli.run((Object[])
                                "generate --model g4 --people 16 --team-size 4 --max-utility 25 --seed 3 --characteristics"
                                        .split(" "))
                        .out());
        InstanceSource generated = InstanceSource.generated(new Generator(PreferenceModel.G4, 16, 4, 25), 3, true);
        assertThat(InstanceSource.ofFile(file, List.of()).problems("", "").apply(1.0, null))
                .isEqualTo(generated.problems("", "").apply(1.0, null))
                .returns(3, Problem::rules);
    }

    @Test
    void aFolderIsRunByItsKnownValuesOrElseByItsFiles() throws IOException {
        Cli.run(
                "generate",
                "--model=g2",
                "--people=8",
                "--team-size=4",
                "--output",
                folder.resolve("g2-n8-s4-u25.json"));
        Files.writeString(folder.resolve("class.csv"), "id,A,B,C,D\nA,,1,1,7\nB,1,,1,7\nC,1,1,,7\nD,1,1,7,\n");
        assertThat(list("--folder", folder).err()).contains("class.csv gives no team size");
        assertThat(list("--team-size 2,4 --folder", folder).out().lines()).hasSize(15);

        Files.writeString(
                folder.resolve("optima.csv"),
                "set,file,alpha,objective,teamSize\na,class.csv,1,16,2\nb,g2-n8-s4-u25.json,0.5,,\n");
        assertThat(list("--folder", folder).out().lines()).hasSize(2);
        assertThat(list("--set a --folder", folder).out()).isEqualToIgnoringNewLines("class.csv alpha 1 auto/highs");
        assertThat(list("--model g2 --folder", folder).out())
                .isEqualToIgnoringNewLines("g2-n8-s4-u25.json alpha 0.5 auto/highs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM"})
    void knownValuesMayComeFromASpreadsheet(String encoding) throws IOException {
        Path table = table(
                "Our results\r\nFile;Alpha;Objective;Proven\r\n;;;\r\n a.json ;0,5;12,25;TRUE\r\n",
                Charset.forName(encoding));
        assertThat(KnownValues.read(table, folder))
                .containsExactly(new KnownValues.Row(
                        "", "a.json", 0, 0, 0.5, new Problem.Known(new BigDecimal("12.25"), true, 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            b.json,1,5,yes | there is no file 'b.json'
            a.json,1.5,5,yes | alpha is 1.5
            \uFFFD.json,1,5,yes | a name is not in UTF-8
            a.json,1,"1,234",yes | objective is '1,234'
            a.json,1,5,maybe | proven is 'maybe'
            a.json,1,5,5,yes | there are more cells
            \uFFFD.json,1,5,yes | a name is not in UTF-8
            a.json,0,6,yes | an earlier line
            """)
    void aBadKnownValueIsPlaced(String line, String cause) throws IOException {
        Path table = table("file,alpha,objective,proven\na.json,0,0,yes\n" + line, UTF_8);
        assertThatThrownBy(() -> KnownValues.read(table, folder)).hasMessageContaining("line 3: " + cause);
    }

    private Path table(String text, Charset encoding) throws IOException {
        Files.createFile(folder.resolve("a.json"));
        return Files.writeString(folder.resolve("optima.csv"), text, encoding);
    }

    private static Cli list(String flags, Object... more) {
        return Cli.run(Stream.concat(Arrays.stream(("bench --list " + flags).split(" ")), Arrays.stream(more))
                .toArray());
    }
}
