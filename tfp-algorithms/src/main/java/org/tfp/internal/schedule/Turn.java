package org.tfp.internal.schedule;

/**
 * One thread's hold on a core. A task may be suspended inside {@link #spend} or {@link #pass}, however deep its
 * recursion, and is resumed there. So it must hold no lock when it calls them.
 */
public interface Turn {
    /** Reports work, of which a core does about 150 million units a second. Returns whether the run is over. */
    boolean spend(long work);

    /** Gives way for a moment, since there is nothing to do until another thread has moved. */
    void pass();

    void expect(Outlook outlook);
}
