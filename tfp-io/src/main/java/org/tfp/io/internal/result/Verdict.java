package org.tfp.io.internal.result;

import static org.tfp.io.internal.format.Text.count;
import static org.tfp.io.internal.format.Text.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/** What is proven about a result. No sentence here claims more. */
public final class Verdict {
    static final String PLACES_DO_NOT_FIT = "no teams of the sizes that the places take hold exactly this many people";

    private Verdict() {}

    /** The claim, then whatever should make a reader doubt it. */
    public static List<String> of(Findings findings) {
        List<String> sentences = new ArrayList<>();
        Result result = findings.result();
        if (result.best().isEmpty()) {
            sentences.add(Gist.title(findings) + ".");
        } else {
            Evaluation best = result.best().orElseThrow();
            findings.changes().ifPresent(changes -> sentences.add(RevisionWords.title(changes) + "."));
            sentences.addAll(claims(findings, best));
            if (!best.upliftIsExact()) {
                sentences.add(
                        "What a break-away could gain is not exact, because the search was cut short: it is at least "
                                + number(best.maxUplift()) + " and at most " + number(best.maxUpliftBound()) + ".");
            }
        }
        sentences.addAll(notes(findings));
        return List.copyOf(sentences);
    }

    /** The warnings about the input and the notes on the run. */
    public static List<String> notes(Findings findings) {
        return Stream.concat(
                        findings.warnings().stream().map(warning -> "Warning: " + warning),
                        findings.result().notes().stream().map(note -> "Note: " + note))
                .map(Text::sentence)
                .toList();
    }

    /** One clause, for the error stream. */
    public static String whyNoTeams(Findings findings) {
        if (findings.result().status() != Status.INFEASIBLE) {
            return stopped(findings) + " before any teams were found or proven impossible";
        }
        if (RevisionWords.isToBlame(findings)) {
            return RevisionWords.whyNoTeams(findings);
        }
        List<TeamRule> rules = conflict(findings).rules();
        if (rules.isEmpty() && !findings.instance().places().isEmpty()) {
            return PLACES_DO_NOT_FIT;
        }
        return "no teams can keep " + (rules.size() == 1 ? "this rule: " : "all of these rules: ")
                + rules.stream().map(TeamRule::describe).collect(Collectors.joining("; "));
    }

    /** All the rules, where none were singled out. None, where the places alone are to blame. */
    static Conflict conflict(Findings findings) {
        return findings.conflict()
                .filter(found -> !found.rules().isEmpty()
                        || (found.isSmallest() && !findings.instance().places().isEmpty()))
                .orElseGet(() -> new Conflict(findings.instance().rules(), Conflict.Finding.UNREDUCED));
    }

    static String alpha(Result result) {
        return number(BigDecimal.valueOf(result.alpha()));
    }

    private static List<String> claims(Findings findings, Evaluation best) {
        Asked asked = Asked.of(findings);
        int breaches = best.breaches().size();
        if (findings.origin() instanceof Findings.Given) {
            return List.of("These teams are as given, and keep every rule" + asked.given(breaches)
                    + ". No better ones were looked for.");
        }
        List<String> claims = new ArrayList<>();
        // Teams with fewer breaches would win whatever their objective, and teams with more may have a higher one.
        String rivals = asked.rivals(breaches);
        if (findings.instance().revision().isPresent()) {
            claims.add(opening(findings) + ". " + RevisionWords.claim(findings, best));
        } else if (!findings.hasScores() && !findings.hasChoices()) {
            claims.add(
                    "There are no scores. Nobody preferred one classmate to another, so any teams that keep the rules"
                            + (asked.requests() ? " with as few breaches" : "") + " would do as well.");
        } else if (findings.origin() instanceof Findings.Traced) {
            claims.add(traced(findings, rivals));
        } else {
            claims.add(solved(findings, best, rivals));
        }
        if (asked.requests() || asked.lists()) {
            claims.add(breaches == 0 ? asked.allKept() : asked.missed(breaches) + fewest(findings, best));
        }
        return claims;
    }

    private static String fewest(Findings findings, Evaluation best) {
        int bound = findings.result().breachesBound();
        String moving = RevisionWords.rivals(findings.instance(), best);
        String among = moving.isEmpty() ? "" : " in teams" + moving;
        return findings.result().status() == Status.OPTIMAL || best.breaches().size() <= bound
                ? ", proven the fewest possible" + among + "."
                : ", not proven the fewest" + among + ": "
                        + (bound == 0 ? "there may be teams with none" : "the fewest is at least " + bound) + ".";
    }

    private static String opening(Findings findings) {
        return findings.result().status() == Status.OPTIMAL
                ? "Proven best"
                : "Not proven best" + (findings.interrupted() ? " (interrupted)" : "");
    }

    /** How far the objective can be from the best, for the reader who wants the figures; absent once it is proven. */
    static Optional<String> gap(Findings findings, Evaluation best) {
        Result result = findings.result();
        String moving = RevisionWords.rivals(findings.instance(), best);
        return result.gap()
                .filter(any -> result.status() != Status.OPTIMAL)
                .map(gap -> "The objective is at most " + number(gap)
                        + Gist.percent(gap, result.bound().orElseThrow())
                                .map(share -> " (" + number(share) + "%)")
                                .orElse("")
                        + " below the best possible" + (moving.isEmpty() ? "" : " for teams" + moving)
                        + Asked.of(findings).rivals(best.breaches().size()) + ".");
    }

    private static String solved(Findings findings, Evaluation best, String rivals) {
        Result result = findings.result();
        if (result.status() == Status.OPTIMAL) {
            // With no break-away to weigh, any alpha above 0 asks for the highest total.
            return findings.hasScores() || result.alpha() == 0
                    ? "Proven best at alpha " + alpha(result) + ": no other teams" + rivals
                            + " have a higher objective."
                    : highestTotal(rivals);
        }
        if (result.gap().isEmpty()) {
            return "Not proven best: " + result.algorithm() + " does not tell how far off its teams are.";
        }
        return opening(findings) + ": " + Gist.doubt(findings, best) + ".";
    }

    private static String traced(Findings findings, String rivals) {
        if (!findings.hasScores()) {
            return "Only the choices of places count, so there is no trade-off. "
                    + (findings.result().status() == Status.OPTIMAL
                            ? highestTotal(rivals)
                            : "Not proven best: " + stopped(findings) + " first.");
        }
        List<Frontier.Point> points = findings.points();
        String found = count(points.size(), "trade-off", "trade-offs") + " between satisfaction and stability"
                + (rivals.isEmpty() ? "" : ", among teams" + rivals);
        if (findings.result().status() == Status.OPTIMAL) {
            return found + ". " + (points.size() == 1 ? "It is" : "Each is") + " proven, and none is missing.";
        }
        return found + ", " + points.stream().filter(Frontier.Point::proven).count() + " proven; " + stopped(findings)
                + ", so some may be missing and those not proven may be beaten.";
    }

    private static String highestTotal(String rivals) {
        return "Proven best: no other teams" + rivals + " have a higher total satisfaction.";
    }

    private static String stopped(Findings findings) {
        return findings.interrupted() ? "the run was interrupted" : "the run ended";
    }
}
