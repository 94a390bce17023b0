package org.tfp.web.internal.server;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.tfp.io.Work;
import org.tfp.web.internal.desk.Snapshot;
import org.tfp.web.internal.desk.Workbench;
import org.tfp.web.internal.view.PersonView;
import org.tfp.web.internal.view.WorkView;

/**
 * Goes through an edit of a large class while the teacher is still reading its teams. Until Java has compiled that
 * code, an edit takes three times as long.
 */
final class Rehearsal {
    private static final int LEAST_PEOPLE = 150;
    private static final int ROUNDS = 40;
    private static final long MOST_NANOS = 3_000_000_000L;

    private final ObjectMapper json;
    private final Function<Work, String> arguments;
    private final AtomicBoolean running = new AtomicBoolean();
    private int rounds;
    private long spent;

    Rehearsal(ObjectMapper json, Function<Work, String> arguments) {
        this.json = json;
        this.arguments = arguments;
    }

    /** Begins or goes on, and gives way as soon as the work changes or a run starts. */
    void whileIdle(Workbench bench) {
        Snapshot now = bench.standing().snapshot();
        if (now.scored()
                        .filter(teams -> teams.evaluation().utilities().size() >= LEAST_PEOPLE)
                        .isPresent()
                && running.compareAndSet(false, true)) {
            Thread thread = new Thread(() -> rehearse(bench, now), "tfp page: rehearsal");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @SuppressWarnings("ReferenceEquality") // Any change makes a new snapshot.
    private void rehearse(Workbench bench, Snapshot from) {
        try {
            while (rounds < ROUNDS
                    && spent < MOST_NANOS
                    && bench.standing().snapshot() == from
                    && bench.standing().job().isEmpty()) {
                long began = System.nanoTime();
                Workbench.Standing after = bench.imagineSwap();
                Snapshot swapped = after.snapshot();
                swapped.saved().toBytes();
                json.writeValueAsBytes(WorkView.of(after, swapped.reading().serial(), arguments));
                json.writeValueAsBytes(PersonView.of(
                        swapped, swapped.work().teams().get(0).members().get(0)));
                spent += System.nanoTime() - began;
                rounds++;
            }
        } catch (JsonProcessingException | RuntimeException e) {
            // Nobody waits for this, and a real edit would report the same fault.
            rounds = ROUNDS;
        } finally {
            running.set(false);
        }
    }
}
