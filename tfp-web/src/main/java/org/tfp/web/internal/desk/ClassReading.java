package org.tfp.web.internal.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.Survey;
import org.tfp.io.Surveys;
import org.tfp.io.Work;
import org.tfp.io.reading.InputException;
import org.tfp.io.reading.MissingPerson;
import org.tfp.io.reading.PlaceTable;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.TeamRule;

/** A work's files read under its settings: a survey, or a refusal. It serves until the files or settings change. */
public final class ClassReading {
    private static final AtomicLong READINGS = new AtomicLong();

    private final long serial = READINGS.incrementAndGet();
    private final Work source;
    private @Nullable Survey survey;
    private @Nullable InputException refusal;
    private @Nullable String fingerprint;
    private @Nullable Instance locked;
    private @Nullable Map<String, List<String>> wishes;
    private @Nullable Set<String> allPresent;

    ClassReading(Work work) {
        source = work;
        try {
            survey = Surveys.read(work.survey(), work.options());
        } catch (InputException e) {
            refusal = e;
        }
    }

    /** Differs for each reading, so that the page fetches the class only when it has changed. */
    public long serial() {
        return serial;
    }

    public Optional<Survey> survey() {
        return Optional.ofNullable(survey);
    }

    public Optional<InputException> refusal() {
        return Optional.ofNullable(refusal);
    }

    public Survey required() {
        return survey().orElseThrow(() -> new Refused("The class has not been read yet. Settle step 1 first."));
    }

    /** Kept, because working them out from ratings would slow every look at a person. */
    public synchronized Map<String, List<String>> wishes() {
        if (wishes == null) {
            wishes = required().wishes();
        }
        return wishes;
    }

    /** Matching every name is slow, so it is not repeated while the same people are seated and none is missing. */
    synchronized List<MissingPerson> missing(Work work) {
        Set<String> seated = Fitting.placed(work);
        if (seated.equals(allPresent)) {
            return List.of();
        }
        List<MissingPerson> missing = survey().map(work::turnover)
                // Others may still wish for a leaver, which is then why the class is refused.
                .orElseGet(() -> work.with(Setting.IGNORE_UNKNOWN.to("true")).turnover())
                .missing();
        allPresent = missing.isEmpty() ? seated : null;
        return missing;
    }

    /** The places as their file lists them, even while the class is refused; without one, those that reading found. */
    public PlaceTable placeTable() {
        return listedPlaces(source)
                .orElseGet(() -> new PlaceTable(
                        survey().map(read -> read.instance().places().all()).orElseGet(() -> refusal().stream()
                                .flatMap(refused -> refused.places().stream())
                                .map(Place::of)
                                .toList()),
                        Map.of(),
                        List.of()));
    }

    /** Absent without a places file, or if it cannot be read, which the class's own refusal then says. */
    static Optional<PlaceTable> listedPlaces(Work work) {
        try {
            return Optional.ofNullable(work.sideFiles().get(Setting.PLACES))
                    .map(file -> Surveys.readPlaces(file, work.options()));
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }

    /** This reading if it still serves, or else a new one. */
    ClassReading of(Work work) {
        return source.readsLike(work) ? this : new ClassReading(work);
    }

    /** The instance with the work's locks, as the command line reads it from the saved file. */
    synchronized Instance instance(Work work) {
        Instance read = required().instance();
        List<TeamRule> rules = new ArrayList<>(read.rules());
        rules.addAll(lockRules(work));
        // The same object for as long as the locks stay, so that what was prepared for scoring it is used again.
        if (locked == null || !locked.rules().equals(rules)) {
            locked = rules.size() == read.rules().size() ? read : read.withRules(rules);
        }
        return locked;
    }

    /** What keeps the locked people together, and at their places. */
    static List<TeamRule> lockRules(Work work) {
        return Stream.<TeamRule>concat(work.lock().stream(), work.pins().stream())
                .toList();
    }

    synchronized String fingerprint() {
        if (fingerprint == null) {
            fingerprint = Fingerprints.of(required().instance());
        }
        return fingerprint;
    }
}
