package org.tfp.internal.pieces.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.lp.Terms;
import org.tfp.internal.master.MasterRows;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.problem.AllowedSizes;

/**
 * The part of a formation to be chosen: everyone, or the people of some teams while the other teams stay.
 *
 * <p>It also lays out the master's rows for that choice: the people, the compositions and the counts of teams.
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

    /** By part of the class: its people here. Empty if all teams have one size, so that their number follows. */
    private final int[] headCounts;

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
        int parts = allowed.smallest() == allowed.largest()
                ? 0
                : 1
                        + IntStream.range(0, rowOf.length)
                                .map(model.compositions::partOf)
                                .max()
                                .orElseThrow();
        headCounts = IntStream.range(0, parts)
                .map(part -> (int) IntStream.of(people)
                        .filter(person -> model.compositions.partOf(person) == part)
                        .count())
                .toArray();
    }

    public static Scope everyone(PieceModel model) {
        AllowedSizes allowed = model.scaled.padding().allowed();
        List<Integer> sizes =
                allowed.listed().isEmpty() ? Collections.nCopies(allowed.fewestTeams(), 0) : allowed.listed();
        return new Scope(model, IntStream.range(0, model.scaled.people()).toArray(), List.of(), sizes);
    }

    /** Not for a model with places. */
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

    private int compositionRow(int row) {
        return people.length + row;
    }

    /**
     * For whole formations with at most so many breaches. Each step is a transfer. After them comes one for each part: how
     * many teams it has less than the most that it could.
     */
    public MasterRows rows(int breaches) {
        return model.places.map(places -> places.rows(rowOf, breaches)).orElseGet(() -> rowsOfCompositions(breaches));
    }

    private MasterRows rowsOfCompositions(int breaches) {
        int[] sides = new int[partRow(headCounts.length) + 1];
        Arrays.fill(sides, 0, people.length, 1);
        for (int size : sizes) {
            sides[countRow(size)]++;
        }
        sides[sides.length - 1] = breaches - fixedBreaches;
        List<MasterRows.Transfer> transfers = new ArrayList<>();
        for (Compositions.Step step : model.compositions.steps()) {
            transfers.add(new MasterRows.Transfer(terms(step).add(sides.length - 1, step.breaches()), mostUses(step)));
        }
        AllowedSizes allowed = model.scaled.padding().allowed();
        for (int part = 0; part < headCounts.length; part++) {
            int most = headCounts[part] / allowed.smallest();
            int fewest = -Math.floorDiv(-headCounts[part], allowed.largest());
            sides[partRow(part)] = most;
            transfers.add(new MasterRows.Transfer(new Terms().add(partRow(part), 1), Math.max(0, most - fewest)));
        }
        return new MasterRows(rowOf, people.length, sides, transfers, kind -> new Terms().add(compositionRow(kind), 1));
    }

    private int partRow(int part) {
        return firstCountRow() + Math.max(1, countedSizes.size()) + part;
    }

    private Terms terms(Compositions.Step step) {
        return new Terms()
                .add(compositionRow(step.first()), -1)
                .add(compositionRow(step.second()), step.second() == Compositions.NONE ? 0 : -1)
                .add(compositionRow(step.result()), step.result() == Compositions.NONE ? 0 : 1)
                .add(countRow(step.teamSize()), step.teamSize() > 0 && !sizes.isEmpty() ? 1 : 0)
                .add(partRow(step.part()), step.teamSize() > 0 && headCounts.length > 0 ? 1 : 0);
    }

    private int countRow(int size) {
        return firstCountRow() + Math.max(0, countedSizes.indexOf(size));
    }

    /** The most often that a step can be taken. */
    private int mostUses(Compositions.Step step) {
        return people.length
                / model.compositions.size(step.result() == Compositions.NONE ? step.first() : step.result());
    }

    /** These teams, and those that stay. */
    public int[][] formation(List<int[]> teams) {
        return Stream.concat(fixedTeams.stream(), teams.stream()).toArray(int[][]::new);
    }

    /** By seat: the most utility that it can have. */
    public int[] mostUtilities() {
        int[] most = fixedUtilities.clone();
        IntStream.of(people)
                .forEach(person -> most[person] = model.scaled.completions().bestUtility(person));
        return most;
    }

    /** The first row after the people and the compositions. */
    public int firstCountRow() {
        return people.length + model.compositions.rows();
    }
}
