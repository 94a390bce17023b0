package org.tfp.internal.simplex;

import java.util.Optional;
import java.util.Set;
import org.tfp.mip.Backend;
import org.tfp.mip.Capability;
import org.tfp.mip.LpEngine;
import org.tfp.mip.MipJob;
import org.tfp.mip.Sense;

/** The built-in simplex as a backend for masters: it maximises, and every column must have bounds. */
public final class SimplexBackend implements Backend {
    public static final Backend INSTANCE = new SimplexBackend();

    private SimplexBackend() {}

    @Override
    public String name() {
        return "builtin";
    }

    @Override
    public String version() {
        return "unknown";
    }

    @Override
    public Set<Capability> capabilities() {
        return Set.of(Capability.LP, Capability.FARKAS_RAY);
    }

    @Override
    public Optional<String> whyUnusable() {
        return Optional.empty();
    }

    @Override
    public LpEngine openLp(Sense sense) {
        if (sense != Sense.MAXIMIZE) {
            throw new IllegalArgumentException("The built-in simplex only maximises");
        }
        return new SimplexEngine();
    }

    @Override
    public MipJob.Result solveMip(MipJob job) {
        throw new UnsupportedOperationException("The built-in simplex solves no integer programs");
    }
}
