package org.tfp.testing;

import org.tfp.internal.run.Pacer;

/** Leaves a tree to work with nothing beside it. */
public final class LonePacer implements Pacer {
    @Override
    public void worked(long work, Outlook outlook) {}

    @Override
    public void idle() {
        Thread.yield();
    }
}
