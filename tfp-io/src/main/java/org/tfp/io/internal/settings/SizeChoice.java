package org.tfp.io.internal.settings;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tfp.io.internal.words.Words;
import org.tfp.io.reading.InputException;

/**
 * The team sizes that were asked for, before the head count is known. A 0 stands for "not given".
 *
 * @param least the smallest size of a range; 0 if {@code most} stands alone
 * @param exact every team's size, or none
 */
public record SizeChoice(int least, int most, int count, List<Integer> exact) {
    public static final SizeChoice NONE = new SizeChoice(0, 0, 0, List.of());

    public boolean isEmpty() {
        return most == 0 && count == 0 && exact.isEmpty();
    }

    /** From a size such as "4" or "3..5", a list such as "4,4,2", and a count. */
    public static SizeChoice parse(@Nullable String size, @Nullable String list, @Nullable String count) {
        int least = 0;
        int most = 0;
        if (size != null) {
            String[] ends = size.split("\\.\\.|…|(?<=\\d) ?[-–]", 2);
            most = positive(ends[ends.length - 1], "4 or 3..5");
            least = ends.length == 1 ? 0 : positive(ends[0], "4 or 3..5");
            if (least > most) {
                throw new InputException("the range runs backwards; write " + most + ".." + least);
            }
        }
        List<Integer> exact = new ArrayList<>();
        if (list != null) {
            for (String each : list.strip().split("\\s*[,;+ ]\\s*", -1)) {
                exact.add(positive(each, "4,4,2"));
            }
        }
        return new SizeChoice(least, most, count == null ? 0 : positive(count, "6"), List.copyOf(exact));
    }

    static int positive(String text, String example) {
        if (!text.strip().matches("\\+?0*[1-9]\\d{0,8}")) {
            throw new InputException(
                    Words.quote(text) + " will not do; use whole numbers of 1 or more, such as " + example);
        }
        return Integer.parseInt(text.strip());
    }
}
