package org.tfp.cli.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.Options;
import org.tfp.cli.bench.Peer;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;

/** Seats people in order, and at certain alphas goes wrong in each way that a solver can. */
public final class ErraticPeer implements Peer {
    static final String DIES = "0.1";
    static final String FILLS_THE_HEAP = "0.2";
    static final String HANGS = "0.3";
    static final String THROWS = "0.4";
    static final String BREAKS_THE_RULES = "0.6";
    static final String CLAIMS_A_PROOF = "0.7";

    /** The property that names a file to create on starting to hang. */
    static final String HANG_SIGNAL = "erratic.signal";

    @Override
    public String name() {
        return "erratic";
    }

    @Override
    public String version() {
        return "7";
    }

    @Override
    public Answer solve(Instance instance, Options options, Runnable onFormation) {
        String alpha = String.valueOf(options.alpha());
        System.out.print("a solver's chatter, with no end of line");
        System.out.flush();
        switch (alpha) {
            case DIES -> Runtime.getRuntime().halt(77);
            case FILLS_THE_HEAP -> Stream.generate(() -> new long[1 << 16]).collect(Collectors.toList());
            case HANGS -> hang();
            case THROWS -> throw new IllegalStateException("<b>lost</b>");
            default -> onFormation.run();
        }
        List<List<String>> teams = new ArrayList<>();
        for (int first = 0; first < instance.people().size(); first += instance.teamSize()) {
            teams.add(instance.people().subList(first, first + instance.teamSize()));
        }
        if (alpha.equals(BREAKS_THE_RULES)) {
            teams.remove(0);
        }
        return new Answer(Optional.of(new Formation(teams)), alpha.equals(CLAIMS_A_PROOF), Optional.empty());
    }

    private static void hang() {
        try {
            if (System.getProperty(HANG_SIGNAL) != null) {
                Files.createFile(Path.of(System.getProperty(HANG_SIGNAL)));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        while (true) {
            LockSupport.park();
        }
    }
}
