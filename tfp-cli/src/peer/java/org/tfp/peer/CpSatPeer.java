package org.tfp.peer;

import com.google.ortools.Loader;
import com.google.ortools.init.OrToolsVersion;
import org.tfp.Options;
import org.tfp.cli.bench.Peer;
import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;

/** OR-Tools CP-SAT, as {@code tfp bench --algorithm cpsat}. */
public final class CpSatPeer implements Peer {
    public CpSatPeer() {
        Loader.loadNativeLibraries();
    }

    @Override
    public String name() {
        return "cpsat";
    }

    @Override
    public String version() {
        return "OR-Tools " + OrToolsVersion.getVersionString();
    }

    @Override
    public boolean takesEveryInstance() {
        return true;
    }

    @Override
    public Answer solve(Instance instance, Options options, Runnable onFormation) {
        if (!instance.places().isEmpty()) {
            throw new InvalidProblemException("cpsat takes no places; use --algorithm auto or mip");
        }
        return new CpSatSearch(instance, options, onFormation).solve();
    }
}
