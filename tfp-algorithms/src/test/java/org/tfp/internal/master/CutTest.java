package org.tfp.internal.master;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

/** Each kind of row, on formations given as the number of the cut's people that each column counts. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class CutTest {
    @Property(seed = "1")
    void anAnsweringCutHoldsJustWhenSomeoneAnswers(@ForAll Random random) {
        int[] counts = random.ints(3, 0, 3).toArray();
        Cut cut = Cut.answering(IntStream.range(0, 6).toArray(), new int[6]);
        long answering = Arrays.stream(counts).filter(count -> count > 0).count();
        assertThat(activity(cut, counts, true)).isEqualTo(answering);
        assertThat(activity(cut, counts, false)).isEqualTo(Arrays.stream(counts).sum());
        assertThat(cut.least()).isOne();
        assertThat(cut.most()).isGreaterThanOrEqualTo(6);
    }

    @Property(seed = "2")
    void aSubsetRowCutHoldsForEveryFormationAndIsTightForOne(@ForAll Random random) {
        int people = 3 + random.nextInt(5);
        Cut cut = Cut.subsetRow(IntStream.range(0, people).toArray(), 2 + random.nextInt(2));
        int[] counts = new int[3];
        random.ints(people, 0, counts.length).forEach(column -> counts[column]++);
        assertThat(cut.thresholds).containsOnly(Integer.MIN_VALUE);
        assertThat(activity(cut, counts, random.nextBoolean())).isBetween(cut.least(), cut.most());
        assertThat(activity(cut, new int[] {people}, random.nextBoolean())).isEqualTo(cut.most());
        assertThat(cut.least()).isNotPositive();
    }

    @Property(seed = "3")
    void aLinkingCutCountsOnlyItsOwnKinds(@ForAll Random random) {
        int own = random.nextInt(3);
        int kind = random.nextInt(3);
        Cut cut = Cut.linking(0, each -> each == own, 4);
        assertThat(cut.coefficient(1, kind, random.nextBoolean())).isEqualTo(kind == own ? 1 : 0);
        assertThat(cut.most()).isZero();
        assertThat(cut.least()).isLessThan(-1);
    }

    private static long activity(Cut cut, int[] counts, boolean answersOnce) {
        return Arrays.stream(counts)
                .map(count -> cut.coefficient(count, 0, answersOnce))
                .sum();
    }
}
