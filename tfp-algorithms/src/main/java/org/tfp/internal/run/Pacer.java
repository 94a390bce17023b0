package org.tfp.internal.run;

/** Lets the thread that runs the tree do other work in between. */
public interface Pacer {
    /** What the tree is doing, and so how much it is likely to gain from more time. */
    enum Outlook {
        BOUNDING,
        PROVING,
        /** A proof is minutes away, and a better formation would bring it much nearer. */
        DISTANT,
        HOPELESS
    }

    /** Called often, with the work that this thread has put into the tree since the last call. */
    void worked(long work, Outlook outlook);

    /** Called when the tree has nothing for this thread just now. It should return within a millisecond or so. */
    void idle();
}
