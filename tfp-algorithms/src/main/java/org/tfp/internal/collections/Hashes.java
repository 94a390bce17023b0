package org.tfp.internal.collections;

/** Keys for sets of small numbers. */
public final class Hashes {
    private Hashes() {}

    /** Spreads a number over all bits, so that the sum for a set is the same in any order and seldom another set's. */
    public static long mix(int number) {
        long bits = (number + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }
}
