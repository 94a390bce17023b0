package org.tfp.internal.run;

/**
 * One part of a proof: the formations with at most so many breaches, and an uplift within an interval.
 *
 * @param seeksAny whether the budget is below the best formation's, so that any total would do
 * @param attempt how often it has been searched before without being closed
 */
public record Subproblem(int breaches, long leastUplift, long mostUplift, boolean seeksAny, int attempt) {}
