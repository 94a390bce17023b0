package org.tfp.io.internal.instance;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.tfp.io.internal.settings.Settings;
import org.tfp.io.reading.Cure;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.SettingValue;

/** Tries each cure before it is offered. One that leads to a fault in the file gives way to a word on that fault. */
final class DeadEnds {
    // Each trial reads everything again.
    private static final long MOST_BYTES = 1 << 20;
    private static final int FURTHER_QUESTIONS = 1;

    private DeadEnds() {}

    /** Whether a trial would be quick, and would find the same content, as it would not in a pipe. */
    static boolean canReread(List<Path> paths, long bytes) {
        return bytes <= MOST_BYTES && paths.stream().allMatch(Files::isRegularFile);
    }

    /** The refusal, without the cures after which reading stops for good. */
    static InputException removeFrom(InputException refusal, Settings options, Consumer<Settings> read) {
        List<Cure> working = new ArrayList<>();
        Map<String, Cure> faults = new LinkedHashMap<>();
        for (Cure cure : refusal.cures()) {
            fault(cure, options, read, FURTHER_QUESTIONS)
                    .ifPresentOrElse(fault -> faults.putIfAbsent(fault, cure), () -> working.add(cure));
        }
        if (faults.isEmpty()) {
            return refusal;
        }
        StringBuilder details =
                new StringBuilder(refusal.problem().substring(refusal.headline().length()));
        faults.forEach((fault, cure) -> details.append('\n')
                .append(Character.toUpperCase(cure.purpose().charAt(0)))
                .append(cure.purpose().substring(1))
                .append(", this must be settled first: ")
                .append(fault));
        return new InputException(refusal.headline(), working)
                .detailing(details.toString())
                .blaming(refusal.about().toArray(SettingValue[]::new))
                .after(refusal.remarks(), refusal.columns(), refusal.unknownNames())
                .among(refusal.places());
    }

    private static Optional<String> fault(Cure cure, Settings options, Consumer<Settings> read, int further) {
        try {
            if (cure.isComplete()) {
                read.accept(options.with(cure));
            }
            return Optional.empty();
        } catch (InputException next) {
            // A question that has an answer is progress, and a setting that was already given is no fault of this cure.
            Predicate<Cure> answers = other -> further == 0
                    || fault(other, options.with(cure), read, further - 1).isEmpty();
            boolean goesOn = next.cures().stream()
                            .filter(other -> other.isComplete() && !other.equals(cure))
                            .anyMatch(answers)
                    || (!next.about().isEmpty() && options.given().containsAll(next.about()));
            return goesOn ? Optional.empty() : Optional.of(next.headline());
        }
    }
}
