package org.tfp.cli.internal.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.tfp.Algorithm;
import org.tfp.cli.bench.Peer;
import org.tfp.io.reading.InputException;

/** The peers on the class path. */
final class Peers {
    private Peers() {}

    /** The peer of that name; absent if the name is one of tfp's own algorithms. */
    static Optional<Peer> named(String name) {
        List<String> names = new ArrayList<>();
        Arrays.stream(Algorithm.values()).forEach(algorithm -> names.add(algorithm.id()));
        if (names.stream().anyMatch(name::equalsIgnoreCase)) {
            return Optional.empty();
        }
        try {
            for (Peer peer : ServiceLoader.load(Peer.class)) {
                if (peer.name().equalsIgnoreCase(name)) {
                    return Optional.of(peer);
                }
                names.add(peer.name());
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InputException("a peer failed to load (" + e + "); put its libraries on TFP_CLASSPATH too", e);
        }
        throw new InputException("there is no algorithm '" + name + "'; use one of " + String.join(", ", names)
                + ", or put a peer of that name on TFP_CLASSPATH");
    }
}
