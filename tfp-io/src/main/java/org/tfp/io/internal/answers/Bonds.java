package org.tfp.io.internal.answers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.tfp.io.internal.people.Cohort;
import org.tfp.io.internal.table.Form;
import org.tfp.io.reading.ColumnUse.Role;

/**
 * The names in a table that become rules and requests, not scores.
 *
 * @param avoided whom each person asked to avoid
 * @param groups people who must be together
 */
record Bonds(Map<String, List<String>> avoided, List<List<String>> groups) {

    /** From each person's row; -1 stands for none. */
    static Bonds read(Form form, IntUnaryOperator rowOf, List<Integer> avoid, List<Integer> must, Cohort cohort) {
        return new Bonds(
                NamedPeople.byPerson(form, rowOf, avoid, cohort),
                groups(NamedPeople.byPerson(form, rowOf, must, cohort)));
    }

    static Bonds read(ColumnRoles roles, IntUnaryOperator rowOf, Cohort cohort) {
        return read(roles.form(), rowOf, roles.having(Role.AVOID), roles.having(Role.MUST), cohort);
    }

    /** Each person with those whom they name, in one order, so that two who name each other make one rule. */
    static List<List<String>> groups(Map<String, List<String>> lists) {
        return lists.entrySet().stream()
                .map(list -> Stream.concat(Stream.of(list.getKey()), list.getValue().stream())
                        .distinct()
                        .sorted()
                        .toList())
                .toList();
    }

    Bonds plus(Bonds more) {
        Map<String, List<String>> lists = new LinkedHashMap<>(avoided);
        more.avoided.forEach((person, named) ->
                lists.merge(person, named, (first, second) -> Stream.concat(first.stream(), second.stream())
                        .distinct()
                        .toList()));
        return new Bonds(
                lists, Stream.concat(groups.stream(), more.groups.stream()).toList());
    }
}
