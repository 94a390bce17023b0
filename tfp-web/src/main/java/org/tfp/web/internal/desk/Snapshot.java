package org.tfp.web.internal.desk;

import java.util.List;
import java.util.Optional;
import org.tfp.io.Outcome;
import org.tfp.io.SavedWork;
import org.tfp.io.Work;
import org.tfp.io.reading.MissingPerson;
import org.tfp.io.reading.Setting;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Result;

/**
 * The open work at one moment. Immutable, so that views, exports and runs need no lock.
 *
 * @param scored the teams' figures; absent without teams or a class
 * @param before the teams before the latest change to them
 * @param learned what runs have told of the problem as it stands
 */
public record Snapshot(
        SavedWork saved, ClassReading reading, Optional<Scored> scored, Optional<Scored> before, Learned learned) {
    /**
     * What runs have told besides teams.
     *
     * @param run the latest solve, which says why if it found no teams
     */
    public record Learned(
            Optional<Outcome> run, Optional<Frontier> frontier, Optional<Answer> answer, Optional<Plan> plan) {
        static final Learned NOTHING =
                new Learned(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

        Learned with(Outcome solved) {
            return new Learned(Optional.of(solved), frontier, Optional.empty(), plan);
        }

        Learned with(Frontier found) {
            return new Learned(run, Optional.of(found), answer, plan);
        }

        Learned with(Answer given) {
            return new Learned(run, frontier, Optional.of(given), plan);
        }

        Learned with(Plan made) {
            return new Learned(run, frontier, answer, Optional.of(made));
        }
    }

    /**
     * The best teams under one more rule.
     *
     * @param teams scored under the work's own rules, since the extra one would hide some break-aways
     */
    public record Answer(Question question, Outcome run, Optional<Scored> teams) {}

    /**
     * What if these two were together, or apart?
     *
     * @param aboutPlace whether the other is a place, and not a person
     */
    public record Question(String one, String other, boolean together, boolean aboutPlace) {
        /** The work with the rule that asks it. */
        public Work askedOf(Work work) {
            if (aboutPlace) {
                return work.with(Setting.RULE.to((together ? "pin " : "bar ") + one + "=" + other));
            }
            String separator = (one + other).contains(",") ? "; " : ", ";
            return work.with(Setting.RULE.to((together ? "together " : "apart ") + one + separator + other));
        }
    }

    /** As it is shown and solved: without anyone who is {@link #missing}. */
    public Work work() {
        return Fitting.fitted(saved.work(), reading);
    }

    /** Those about whom the teacher is to be asked. */
    public List<MissingPerson> missing() {
        return reading.missing(saved.work());
    }

    /** Whether runs start from published teams. */
    public boolean isRevising() {
        return reading.survey().flatMap(survey -> survey.instance().revision()).isPresent();
    }

    /** The same, or they would if the class could be read. Teams from before there were places do not count. */
    public boolean isPublished() {
        return reading.survey().isPresent()
                ? isRevising()
                : !saved.work().published().isEmpty();
    }

    /** The teams with all that is proven of them. */
    public Optional<Outcome> outcome() {
        return scored.map(teams -> ownRun().orElseGet(
                        () -> teams.proven(reading, work(), saved.runs()).orElse(teams.outcome())));
    }

    Snapshot with(SavedWork other) {
        return new Snapshot(other, reading, scored, before, learned);
    }

    Snapshot with(Learned other) {
        return new Snapshot(saved, reading, scored, before, other);
    }

    /** The latest run's own result, with its statistics and notes, as long as the teams are just as it gave them. */
    private Optional<Outcome> ownRun() {
        return learned.run().filter(run -> {
            Result result = run.result();
            return result.best().filter(Evaluation::upliftIsExact).isPresent()
                    && TeamEdits.showing(work(), run).teams().equals(work().teams());
        });
    }
}
