package org.tfp.internal.run;

/**
 * The limits that decide which method does what, each of which has been measured to matter. None affects what is true.
 * Tests change them before a run, to force small classes down the paths of large ones.
 */
public final class Tuning {
    // Which prover takes a class.

    /** Up to this many people, the tree over whole teams starts at once, whatever else applies. */
    public int mostPeopleInSmallClass = 26;
    /** Below this, listing whole teams always beats pieces. */
    public int leastPeopleForPieces = 15;

    public int mostPeopleForWholeTeams = 300;
    /** The work after which a class is not easy, so that regions and clause learning join in. */
    public long workBeforeHelp = 200_000_000;

    /** How long a revision whose objective is proven goes on to look for as good a one with fewer moves. */
    public long mostWorkOnTies = 200_000_000;

    // The searches.

    /** The work, for each pair of people, that the local search gets before its share dims for want of gains. */
    public double searchPatience = 8e3;

    // Both trees over columns.

    /** Node relaxations of this many seats go to the backend. Below that the built-in simplex is faster. */
    public int backendFromRows = 600;

    // The tree over whole teams.

    /** In one node's list. The heap may lower it. */
    public int mostListedTeams = 2_000_000;
    /** In all the lists from the root down, past which the tree seats teams so that lists shrink fast. */
    public long mostTeamsOnPath = Long.MAX_VALUE;
    /** With three teams left, how many columns are worth listing to save trying one team. */
    public double columnsPerAnswer = 0.3;
    /** A node is tight if its bound is within this of the target, for each team left, in spreads of a team's utility. */
    public double tightSlack = 0.95;

    // The tree over pieces.

    /** The first attempt at a subproblem has this effort, and each later one four times as much. */
    public int firstNodes = 40;

    public int firstListedPerPerson = 100;
    public int mostListedPieces = 500_000;
    /** Leaves whose pieces could not be packed, after which whole teams are glued instead. */
    public int mostUnpackedLeaves = 6;

    public int cutRoundsAtRoot = 30;

    /** How often a tree branches on pseudocosts alone before it begins to try splits out. */
    public int choicesBeforeTrials = 20;

    /** From this size of team, answering cuts come from rounding and not from listing willing pieces. */
    public int leastSizeToRound = 7;

    // The semidefinite tree.

    /** Nodes keep their parents' matrices while those fit in so many bytes. */
    public long warmStartBytes = Runtime.getRuntime().maxMemory() / 8;
}
