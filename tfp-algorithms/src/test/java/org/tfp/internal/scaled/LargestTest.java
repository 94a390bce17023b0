package org.tfp.internal.scaled;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LargestTest {
    @Property(seed = "24", tries = 40)
    void countedSumsAreExactOrAbove(@ForAll Random random) {
        long[] values =
                random.longs(600, -5, random.nextBoolean() ? 400 : 1_000_000).toArray();
        long[] sorted = new long[101];
        long[] exact = new long[101];
        long[] above = new long[101];
        Largest.prefixSums(values.clone(), values.length, 100, sorted);
        Largest.countedPrefixSums(values.clone(), values.length, 100, exact, true);
        Largest.countedPrefixSums(values.clone(), values.length, 100, above, false);
        assertThat(sorted[100])
                .isEqualTo(Arrays.stream(values).sorted().skip(500).sum());
        assertThat(exact).isEqualTo(sorted);
        assertThat(IntStream.rangeClosed(0, 100)).allMatch(count -> above[count] >= sorted[count]);
    }
}
