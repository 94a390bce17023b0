package org.tfp.internal.cdcl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tfp.internal.collections.IntList;

/**
 * The ranges of whole-number variables, and the order in which they narrowed.
 *
 * <p>Each value of a variable has an atom, which says that the variable is at least that value. A literal is twice an
 * atom, plus 1 if it is denied. Setting a literal also sets the weaker ones of its variable.
 */
public final class Trail {
    /** Says why a literal was set. */
    public interface Reason {
        /** Adds literals that imply {@code literal}, and were all set before the position {@code before}. */
        void explain(int literal, int detail, int before, IntList causes);
    }

    /** For decisions, and for what holds whatever is decided. */
    static final Reason GIVEN = (literal, detail, before, causes) -> {};

    private static final Reason STRONGER = (literal, stronger, before, causes) -> causes.add(stronger);
    private static final int UNSET = Integer.MAX_VALUE;

    public final int[] least;
    public final int[] most;

    private final int[] levels;
    private final int[] firstAtoms;
    private final int[] variables;

    /** By literal. Those that hold from the start come before position 0. */
    private final int[] positions;

    // By position. Most literals are never asked for their causes, and some are asked often.
    private final int[] literals;
    private final Reason[] reasons;
    private final int[] details;
    private final boolean[] explained;
    private final List<IntList> causes = new ArrayList<>();

    private final IntList levelStarts = new IntList();
    private final IntList conflict = new IntList();
    private int size;

    /** Each variable takes the values from 0 to its count less 1. */
    public Trail(int[] valueCounts) {
        least = new int[valueCounts.length];
        most = Arrays.stream(valueCounts).map(count -> count - 1).toArray();
        firstAtoms = new int[valueCounts.length + 1];
        for (int variable = 0; variable < valueCounts.length; variable++) {
            firstAtoms[variable + 1] = firstAtoms[variable] + valueCounts[variable] + 1;
        }
        int atoms = firstAtoms[valueCounts.length];
        variables = new int[atoms];
        levels = new int[atoms];
        reasons = new Reason[atoms];
        details = new int[atoms];
        literals = new int[atoms];
        explained = new boolean[atoms];
        positions = new int[2 * atoms];
        Arrays.fill(positions, UNSET);
        for (int variable = 0; variable < valueCounts.length; variable++) {
            Arrays.fill(variables, firstAtoms[variable], firstAtoms[variable + 1], variable);
            positions[atLeast(variable, 0)] = -1;
            positions[atMost(variable, most[variable])] = -1;
        }
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static boolean isUpperBound(int literal) {
        return (literal & 1) == 1;
    }

    static int atom(int literal) {
        return literal >> 1;
    }

    /** The value may be one past the variable's last. */
    public int atLeast(int variable, int value) {
        return 2 * (firstAtoms[variable] + value);
    }

    /** The value may be -1. */
    public int atMost(int variable, int value) {
        return not(atLeast(variable, value + 1));
    }

    public int variable(int literal) {
        return variables[atom(literal)];
    }

    /** The bound that the literal sets. */
    public int value(int literal) {
        return atom(literal) - firstAtoms[variable(literal)] - (literal & 1);
    }

    public boolean holds(int literal) {
        return positions[literal] != UNSET;
    }

    /** When the literal was set; later than any position if it does not hold. */
    public int position(int literal) {
        return positions[literal];
    }

    /** How many decisions had been made when the literal, or its denial, was set. */
    public int level(int literal) {
        return levels[atom(literal)];
    }

    public int size() {
        return size;
    }

    public int literalAt(int position) {
        return literals[position];
    }

    /** Sets a literal, or returns false if it is denied already, and keeps that conflict. */
    public boolean imply(int literal, Reason reason, int detail) {
        if (holds(not(literal))) {
            conflict.size = 0;
            reason.explain(literal, detail, size, conflict);
            conflict.add(not(literal));
            return false;
        }
        if (!holds(literal)) {
            push(literal, reason, detail);
            int step = isUpperBound(literal) ? 2 : -2;
            for (int weaker = literal + step; !holds(weaker); weaker += step) {
                push(weaker, STRONGER, literal);
            }
            (isUpperBound(literal) ? most : least)[variable(literal)] = value(literal);
        }
        return true;
    }

    int atoms() {
        return variables.length;
    }

    int level() {
        return levelStarts.size;
    }

    /** Literals that all hold, and cannot. */
    IntList conflict() {
        return conflict;
    }

    boolean isDecision(int literal) {
        return level(literal) > 0 && positions[literal] == levelStarts.values[level(literal) - 1];
    }

    /** Shared, and not to be changed. */
    IntList causesOf(int literal) {
        int position = positions[literal];
        while (causes.size() <= position) {
            causes.add(new IntList());
        }
        IntList found = causes.get(position);
        if (!explained[position]) {
            explained[position] = true;
            found.size = 0;
            reasons[position].explain(literal, details[position], position, found);
        }
        return found;
    }

    void decide(int literal) {
        levelStarts.add(size);
        imply(literal, GIVEN, 0);
    }

    /** The position from which going back to this level unsets the literals. */
    int endOf(int level) {
        return level < level() ? levelStarts.values[level] : size;
    }

    void backtrack(int level) {
        for (int end = endOf(level); size > end; ) {
            int literal = literals[--size];
            int variable = variable(literal);
            positions[literal] = UNSET;
            if (isUpperBound(literal)) {
                most[variable] = Math.max(most[variable], value(literal) + 1);
            } else {
                least[variable] = Math.min(least[variable], value(literal) - 1);
            }
        }
        levelStarts.size = Math.min(level, levelStarts.size);
    }

    private void push(int literal, Reason reason, int detail) {
        positions[literal] = size;
        reasons[size] = reason;
        details[size] = detail;
        explained[size] = false;
        literals[size++] = literal;
        levels[atom(literal)] = level();
    }
}
