package org.tfp.io.internal.result;

import static org.tfp.io.internal.format.Text.count;
import static org.tfp.io.internal.format.Text.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Changes;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Revision;
import org.tfp.problem.Status;

/** What is said of revised teams. No sentence here claims more than is proven. */
public final class RevisionWords {
    private static final int MOST_NAMED = 2;

    private RevisionWords() {}

    /** What is to be done: "Place Lou, move nobody". */
    static String title(Changes changes) {
        List<String> placed = people(changes, change -> change.from().isEmpty());
        List<String> moved = people(
                changes, change -> change.from().isPresent() && change.to().isPresent());
        return (placed.isEmpty() ? "Move " : "Place " + few(placed) + ", move ") + few(moved);
    }

    /** What is proven of the moves, and of the teams that they give. */
    static String claim(Findings findings, Evaluation best) {
        Result result = findings.result();
        int moves = best.moves().size();
        boolean proven = result.status() == Status.OPTIMAL;
        OptionalInt limit = limit(findings.instance());
        if (limit.isPresent()) {
            String within = within(limit.getAsInt());
            String least = moves == 0 || moves > result.movesBound() ? "" : least(moves) + ". ";
            return least + (proven ? "No teams" + within + " are better." : "Better teams" + within + " may exist.");
        }
        if (moves == 0) {
            return proven
                    ? "Nobody has to move, and no teams that move nobody are better."
                    : "Nobody has to move, but better teams that move nobody may exist.";
        }
        if (proven) {
            return least(moves) + (moves == 1 ? ", and this is the best one." : ", and these are the best ones.");
        }
        if (moves <= result.movesBound()) {
            return least(moves) + (moves == 1 ? ", but a better one may exist." : ", but better ones may exist.");
        }
        return (moves == 1 ? "One move is" : moves + " moves are") + " the fewest found, but "
                + (result.movesBound() == 0 ? "none may be needed." : "as few as " + result.movesBound() + " may do.");
    }

    /** To follow "teams": those that the best is compared with, by their moves. Empty without a revision. */
    static String rivals(Instance instance, Evaluation best) {
        return instance.revision().isEmpty()
                ? ""
                : within(limit(instance).orElse(best.moves().size()));
    }

    /** Whether no teams are possible because of the limit on moves, and not because the rules conflict. */
    public static boolean isToBlame(Findings findings) {
        return findings.result().status() == Status.INFEASIBLE
                && limit(findings.instance()).isPresent()
                && findings.conflict()
                        .map(found ->
                                found.finding() == Conflict.Finding.NONE || found.finding() == Conflict.Finding.UNKNOWN)
                        .orElse(true);
    }

    /** One clause, where the revision {@link #isToBlame}. */
    static String whyNoTeams(Findings findings) {
        int limit = limit(findings.instance()).orElseThrow();
        int least = findings.result().movesBound();
        return "no teams" + within(limit) + " keep the sizes and the rules"
                + (least > limit ? "; at least " + count(least, "person has", "people have") + " to move" : "");
    }

    /** By limit on moves: what it gains over the best. */
    public static SortedMap<Integer, String> moreMoves(Findings findings) {
        SortedMap<Integer, String> sentences = new TreeMap<>();
        findings.result().best().ifPresent(ours -> {
            Evaluation last = ours;
            for (Map.Entry<Integer, Result> run : findings.moreMoves().entrySet()) {
                Evaluation theirs = run.getValue().best().orElseThrow();
                boolean proven = run.getValue().status() == Status.OPTIMAL;
                String outcome = isBetter(theirs, last)
                        ? gain(ours, theirs) + (proven ? "." : " (the best found).")
                        : (isBetter(last, ours) ? "no further gain" : "no gain") + (proven ? "." : " was found.");
                sentences.put(run.getKey(), "With up to " + count(run.getKey(), "move", "moves") + ": " + outcome);
                last = isBetter(theirs, last) ? theirs : last;
            }
        });
        return sentences;
    }

    private static boolean isBetter(Evaluation one, Evaluation other) {
        int breaches = one.breaches().size() - other.breaches().size();
        return breaches < 0 || (breaches == 0 && one.objective().compareTo(other.objective()) > 0);
    }

    private static String gain(Evaluation ours, Evaluation theirs) {
        List<String> parts = new ArrayList<>();
        int fewer = ours.breaches().size() - theirs.breaches().size();
        if (fewer > 0) {
            parts.add("keeps " + count(fewer, "more request", "more requests"));
        }
        signed("total satisfaction", theirs.totalUtility().subtract(ours.totalUtility()))
                .ifPresent(parts::add);
        if (ours.upliftIsExact() && theirs.upliftIsExact()) {
            signed("break-away gain", theirs.maxUplift().subtract(ours.maxUplift()))
                    .ifPresent(parts::add);
        }
        List<String> movers = theirs.moves().stream().map(Revision.Move::person).toList();
        return (parts.isEmpty() ? "teams that may be more stable" : String.join(", ", parts)) + ", by moving "
                + (movers.isEmpty() ? "nobody" : Text.some(movers));
    }

    private static Optional<String> signed(String figure, BigDecimal change) {
        return change.signum() == 0
                ? Optional.empty()
                : Optional.of(figure + (change.signum() > 0 ? " +" : " ") + number(change));
    }

    private static OptionalInt limit(Instance instance) {
        return instance.revision().map(Revision::maxMoves).orElse(OptionalInt.empty());
    }

    private static String least(int moves) {
        return moves == 1 ? "One move is the least" : moves + " moves are the least";
    }

    private static String within(int moves) {
        return moves == 0 ? " that move nobody" : " that move at most " + count(moves, "person", "people");
    }

    private static List<String> people(Changes changes, Predicate<Changes.Change> kind) {
        return changes.people().stream()
                .filter(kind)
                .map(Changes.Change::person)
                .toList();
    }

    private static String few(List<String> people) {
        return people.isEmpty()
                ? "nobody"
                : people.size() > MOST_NAMED ? people.size() + " people" : Text.listed(people);
    }
}
