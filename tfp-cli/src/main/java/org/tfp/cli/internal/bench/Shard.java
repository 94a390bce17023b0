package org.tfp.cli.internal.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tfp.generator.Seeds;
import org.tfp.io.reading.InputException;

/** One of {@code count} equal parts of a benchmark, numbered from 1. */
record Shard(int number, int count) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new InputException("--shard is '" + text + "'; use K/N with K from 1 to N, such as 3/8");
    }

    /** Deals from a fixed shuffle, since dealing in order could hand one shard all of the hardest alpha. */
    List<BenchTask> of(List<BenchTask> tasks) {
        List<Integer> places =
                new ArrayList<>(IntStream.range(0, tasks.size()).boxed().toList());
        Collections.shuffle(places, Seeds.random(count));
        return IntStream.range(0, tasks.size())
                .filter(index -> places.get(index) % count == number - 1)
                .mapToObj(tasks::get)
                .toList();
    }
}
