package org.tfp.internal.pieces.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.problem.AllowedSizes;

/**
 * The part of a formation to be chosen: everyone, or the people of some teams while the other teams stay.
 *
 * <p>It also lays out the rows that every relaxation of that choice has: the people, the compositions, the counts of
 * teams and the breaches.
 */
public final class Scope {
    public final PieceModel model;
    public final int[] people;
    public final List<int[]> fixedTeams;

    /** By seat; those of the people to be placed mean nothing. */
    public final int[] fixedUtilities;

    public final long fixedTotal;
    public final int fixedBreaches;

    /** By person; -1 for someone whose team stays. */
    public final int[] rowOf;

    /** The sizes of the teams to be formed; empty if their number is free. */
    private final List<Integer> sizes;

    private final List<Integer> countedSizes;

    private Scope(PieceModel model, int[] people, List<int[]> fixedTeams, List<Integer> sizes) {
        this.model = model;
        this.people = people;
        this.fixedTeams = fixedTeams;
        AllowedSizes allowed = model.scaled.padding().allowed();
        this.sizes = allowed.fewestTeams() < allowed.mostTeams() ? List.of() : sizes;
        countedSizes = allowed.listed().stream().distinct().toList();
        fixedUtilities = model.scaled.utilities(fixedTeams.toArray(int[][]::new));
        fixedTotal = Arrays.stream(fixedUtilities).asLongStream().sum();
        fixedBreaches = fixedTeams.stream()
                .mapToInt(new TeamCheck(model.scaled.clauses())::breaches)
                .sum();
        rowOf = new int[model.scaled.people()];
        Arrays.fill(rowOf, -1);
        IntStream.range(0, people.length).forEach(row -> rowOf[people[row]] = row);
    }

    public static Scope everyone(PieceModel model) {
        AllowedSizes allowed = model.scaled.padding().allowed();
        List<Integer> sizes =
                allowed.listed().isEmpty() ? Collections.nCopies(allowed.fewestTeams(), 0) : allowed.listed();
        return new Scope(model, IntStream.range(0, model.scaled.people()).toArray(), List.of(), sizes);
    }

    public static Scope of(PieceModel model, List<int[]> freedTeams, List<int[]> fixedTeams) {
        int[] people = freedTeams.stream()
                .flatMapToInt(Arrays::stream)
                .filter(seat -> seat < model.scaled.people())
                .sorted()
                .toArray();
        return new Scope(
                model,
                people,
                fixedTeams,
                freedTeams.stream().map(model.scaled.padding()::size).toList());
    }

    public int rows() {
        return breachRow() + 1;
    }

    public int compositionRow(int row) {
        return people.length + row;
    }

    public int breachRow() {
        return firstCountRow() + Math.max(1, countedSizes.size());
    }

    /** What a row must add up to. The breach row, which is an upper limit, has 0. */
    public int side(int row) {
        if (row < firstCountRow() || row == breachRow()) {
            return row < people.length ? 1 : 0;
        }
        return countedSizes.isEmpty()
                ? sizes.size()
                : Collections.frequency(sizes, countedSizes.get(row - firstCountRow()));
    }

    public Terms terms(PiecePool pool, int piece, Terms terms) {
        terms.clear().add(compositionRow(pool.rows.values[piece]), 1).add(breachRow(), pool.breaches.values[piece]);
        for (int entry = pool.starts[piece]; entry < pool.starts[piece + 1]; entry++) {
            terms.add(rowOf[pool.members.values[entry]], 1);
        }
        return terms;
    }

    public Terms terms(Compositions.Step step, Terms terms) {
        return terms.clear()
                .add(compositionRow(step.first()), -1)
                .add(compositionRow(step.second()), step.second() == Compositions.NONE ? 0 : -1)
                .add(compositionRow(step.result()), step.result() == Compositions.NONE ? 0 : 1)
                .add(
                        firstCountRow() + Math.max(0, countedSizes.indexOf(step.teamSize())),
                        step.teamSize() > 0 && !sizes.isEmpty() ? 1 : 0)
                .add(breachRow(), step.breaches());
    }

    /** The most often that a step can be taken. */
    public int mostUses(Compositions.Step step) {
        return people.length
                / model.compositions.size(step.result() == Compositions.NONE ? step.first() : step.result());
    }

    /** These teams, of people only, padded and joined to those that stay. */
    public int[][] formation(List<int[]> teams) {
        return Stream.concat(fixedTeams.stream(), teams.stream().map(model.scaled.padding()::pad))
                .toArray(int[][]::new);
    }

    private int firstCountRow() {
        return people.length + model.compositions.rows();
    }
}
