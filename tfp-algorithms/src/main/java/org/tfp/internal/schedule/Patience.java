package org.tfp.internal.schedule;

/** The outlook of a search, which dims the longer it goes without improving on the best formation. */
public final class Patience {
    private static final int DIM_TO_REMOTE = 3;

    private final double least;
    private long work;
    private long workAtGain;

    /** It always gets this much work, and after a gain as much again as it took to get there. */
    public Patience(double least) {
        this.least = least;
    }

    public void noteGain() {
        workAtGain = work;
    }

    /** Reports work and the outlook to the turn, and returns whether the run is over. */
    public boolean spend(Turn turn, long done) {
        work += done;
        double waited = (double) (work - workAtGain) / Math.max(least, (double) workAtGain);
        turn.expect(waited < 1 ? Outlook.FAIR : waited < DIM_TO_REMOTE ? Outlook.DIM : Outlook.REMOTE);
        return turn.spend(done);
    }
}
