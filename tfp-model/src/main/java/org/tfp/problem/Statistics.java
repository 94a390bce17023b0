package org.tfp.problem;

/**
 * The work that a run did.
 *
 * @param nodes of the search tree
 * @param columns teams, or parts of teams, that were generated or listed
 * @param cuts rows added against break-aways or fractional solutions
 * @param backendLps linear programs that the backend solved
 * @param backendMips integer programs that the backend solved
 */
public record Statistics(long nodes, long columns, long cuts, long backendLps, long backendMips) {
    public static final Statistics NONE = new Statistics(0, 0, 0, 0, 0);
}
