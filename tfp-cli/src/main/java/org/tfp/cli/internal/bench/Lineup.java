package org.tfp.cli.internal.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tfp.Algorithm;
import org.tfp.NodeLp;
import org.tfp.Options;
import org.tfp.cli.bench.Peer;
import org.tfp.cli.internal.bench.records.Setup;
import org.tfp.io.reading.InputException;
import org.tfp.mip.Backends;
import picocli.CommandLine.Option;

/** The flags that say what runs on each problem, and under which limits: a picocli mixin. */
final class Lineup {
    private static final Pattern HEAP = Pattern.compile("(?i)(\\d{1,7})([mg])b?");
    private static final int LEAST_HEAP_MB = 32;
    private static final int LONGEST_SECONDS = 100_000_000;

    @Option(
            names = "--algorithm",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "auto",
            description = "Algorithms or peers. Default: auto.")
    private Set<String> algorithms = new LinkedHashSet<>();

    @Option(
            names = "--backend",
            split = ",",
            paramLabel = "NAME",
            defaultValue = "highs",
            description = "Backends. Default: highs.")
    private Set<String> backends = new LinkedHashSet<>();

    @Option(
            names = "--node-lp",
            split = ",",
            paramLabel = "WHO",
            defaultValue = "auto",
            description = "Who solves the relaxations of auto and bcp: auto (default), backend or builtin.")
    private Set<NodeLp> nodeLps = new LinkedHashSet<>();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run. Default: 60.")
    private double timeLimit = 60;

    @Option(names = "--threads", split = ",", paramLabel = "N", description = "Thread counts. Default: all cores.")
    private Set<Integer> threads = new LinkedHashSet<>();

    @Option(names = "--heap", paramLabel = "SIZE", description = "The worker's Java heap, such as 512m. Default: 2g.")
    private String heap = "2g";

    @Option(names = "--seed", paramLabel = "K", description = "The algorithms' seed. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--multiply-scores",
            split = ",",
            paramLabel = "M",
            defaultValue = "1",
            description = "Run with every score times each of these. Default: 1.")
    private Set<Integer> multipliers = new LinkedHashSet<>();

    /** Every combination, with its solver's version. Fails at once on a name or a limit that cannot be used. */
    Map<Setup, String> setups() {
        long heapMb = heapMb();
        checkSeconds("--time-limit", timeLimit);
        threads.forEach(Options.defaults()::withThreads);
        if (multipliers.stream().anyMatch(multiplier -> multiplier < 1)) {
            throw new InputException("--multiply-scores has " + multipliers + "; use whole numbers from 1");
        }
        Map<Setup, String> setups = new LinkedHashMap<>();
        for (Solver solver : solvers()) {
            for (int count : threads.isEmpty() ? Set.of(Options.defaults().threads()) : threads) {
                for (int multiplier : multipliers) {
                    setups.put(
                            new Setup(
                                    solver.algorithm(),
                                    solver.backend(),
                                    timeLimit,
                                    count,
                                    heapMb,
                                    seed,
                                    multiplier,
                                    solver.nodeLp().id()),
                            solver.version());
                }
            }
        }
        return setups;
    }

    static void checkSeconds(String flag, double seconds) {
        if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
            throw new InputException(flag + " is " + seconds + "; use 0 to " + LONGEST_SECONDS + " seconds");
        }
    }

    private record Solver(String algorithm, @Nullable String backend, NodeLp nodeLp, String version) {}

    private List<Solver> solvers() {
        List<Solver> solvers = new ArrayList<>();
        for (String name : algorithms) {
            Optional<Peer> peer = Peers.named(name);
            if (peer.isPresent()) {
                solvers.add(new Solver(
                        peer.get().name(), null, NodeLp.AUTO, peer.get().version()));
                continue;
            }
            Algorithm algorithm = Algorithm.ofId(name);
            boolean picks = algorithm == Algorithm.DRAFT || algorithm == Algorithm.OPOP;
            boolean hasTree = algorithm == Algorithm.AUTO || algorithm == Algorithm.BCP;
            for (NodeLp nodeLp : hasTree ? nodeLps : Set.of(NodeLp.AUTO)) {
                backends.stream()
                        .limit(picks ? 1 : backends.size())
                        .map(Backends::named)
                        .forEach(backend ->
                                solvers.add(new Solver(algorithm.id(), backend.name(), nodeLp, backend.version())));
            }
        }
        return solvers;
    }

    private long heapMb() {
        Matcher parts = HEAP.matcher(heap);
        long megabytes = parts.matches()
                ? Long.parseLong(parts.group(1)) * (parts.group(2).equalsIgnoreCase("g") ? 1024 : 1)
                : 0;
        if (megabytes < LEAST_HEAP_MB) {
            throw new InputException("--heap is '" + heap + "'; use a size from " + LEAST_HEAP_MB + "m, such as 2g");
        }
        return megabytes;
    }
}
