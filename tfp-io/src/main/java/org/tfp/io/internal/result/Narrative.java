package org.tfp.io.internal.result;

import static org.tfp.io.internal.format.Text.count;
import static org.tfp.io.internal.format.Text.listed;
import static org.tfp.io.internal.format.Text.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Frontier;
import org.tfp.problem.Instance;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;

/** The sentences that the text output and the report share. None claims more than was proven. */
public final class Narrative {
    private Narrative() {}

    /** A heading and its sentences, all plain text. */
    public record Section(String title, List<String> sentences) {}

    public static String headline(Instance instance) {
        String size = (instance.emptySeats() > 0 ? (instance.teamSize() - 1) + " or " : "") + instance.teamSize();
        return count(instance.people().size(), "person", "people") + " in "
                + count(instance.teamCount(), "team", "teams") + " of " + size;
    }

    /** What is proven about the teams. */
    public static List<String> verdict(Findings outcome) {
        if (outcome.assessment().isEmpty()) {
            return List.of(outcome.conflict().isPresent() ? "No teams are possible." : "No teams were found.");
        }
        Evaluation evaluation = outcome.assessment().orElseThrow().evaluation();
        List<String> sentences = new ArrayList<>();
        if (outcome.origin() instanceof Findings.Traced traced) {
            sentences.add(frontierVerdict(outcome, traced.points()));
        } else if (outcome.origin() instanceof Findings.Given) {
            sentences.add("These teams are as given, and keep every rule. No better ones were looked for.");
        } else {
            sentences.add(solvedVerdict(outcome, evaluation));
        }
        if (!evaluation.upliftIsExact()) {
            sentences.add("The uplift is not exact, because the search for break-aways was cut short: it is at least "
                    + number(evaluation.maxUplift()) + " and at most " + number(evaluation.maxUpliftBound()) + ".");
        }
        return sentences;
    }

    /** Everything to say after the teams, or in their place. */
    public static List<Section> sections(Findings outcome) {
        if (outcome.assessment().isEmpty()) {
            return List.of(outcome.conflict()
                    .map(Narrative::conflictSection)
                    .orElseGet(() -> new Section("Why", List.of(capitalised(whyNoTeams(outcome)) + "."))));
        }
        Assessment assessment = outcome.assessment().orElseThrow();
        List<Section> sections = new ArrayList<>();
        sections.add(new Section("Satisfaction", satisfaction(outcome, assessment.evaluation())));
        sections.add(new Section("Strongest break-away", List.of(breakAway(outcome, assessment.evaluation()))));
        if (outcome.origin() instanceof Findings.Solved solved) {
            solved.ignoringStability()
                    .flatMap(rival -> cost(assessment.evaluation(), rival))
                    .ifPresent(cost -> sections.add(new Section("What stability cost", List.of(cost))));
        }
        sections.add(new Section("Wishes", wishes(assessment.wishes(), outcome.instance())));
        if (!outcome.instance().rules().isEmpty()) {
            sections.add(new Section("Rules kept", bullets(outcome.instance().rules())));
        }
        return sections;
    }

    /** One line, for the error stream. */
    public static String whyNoTeams(Findings outcome) {
        return outcome.conflict()
                .map(conflict -> "no teams can keep "
                        + (conflict.rules().size() == 1 ? "this rule: " : "all of these rules: ")
                        + String.join(
                                "; ",
                                conflict.rules().stream()
                                        .map(TeamRule::describe)
                                        .toList()))
                .orElse(stopped(outcome) + " before any teams were found or proven impossible; raise --time-limit"
                        + (outcome.instance().rules().isEmpty() ? "" : " or relax a rule"));
    }

    /** Which point's teams are shown. */
    public static String choice(Findings outcome, Findings.Traced traced) {
        return "Teams at point " + traced.chosen()
                + (traced.chosenByUser() ? "" : ", the best at alpha " + alpha(outcome.result()));
    }

    public static String provenance(Result result) {
        return (result.algorithm().isEmpty() ? "" : "Algorithm " + result.algorithm() + ". ")
                + (result.backend().isEmpty() ? "" : "Backend " + result.backend() + ". ")
                + "Took " + number(result.seconds(), 2) + " s.";
    }

    private static String solvedVerdict(Findings outcome, Evaluation evaluation) {
        Result result = outcome.result();
        if (result.status() == Status.OPTIMAL) {
            return "Proven best at alpha " + alpha(result) + ": no other teams have a higher objective.";
        }
        if (result.bound().isEmpty()) {
            return "Not proven best: " + result.algorithm() + " does not tell how far off its teams are.";
        }
        BigDecimal bound = result.bound().orElseThrow();
        BigDecimal sure = Findings.sureObjective(evaluation, result.alpha());
        BigDecimal gap = bound.subtract(sure);
        String share = sure.signum() > 0 && gap.signum() > 0
                ? " (" + number(gap.movePointRight(2).divide(bound, new MathContext(2, RoundingMode.UP))) + "%)"
                : "";
        return "Not proven best" + (outcome.interrupted() ? " (interrupted)" : "") + ": the objective is at most "
                + number(gap) + share + " below the best possible.";
    }

    private static String frontierVerdict(Findings outcome, List<Frontier.Point> points) {
        String found = count(points.size(), "trade-off", "trade-offs") + " between satisfaction and stability";
        if (outcome.result().status() == Status.OPTIMAL) {
            return found + ". " + (points.size() == 1 ? "It is" : "Each is") + " proven, and none is missing.";
        }
        return found + ", " + points.stream().filter(Frontier.Point::proven).count() + " proven; " + stopped(outcome)
                + ", so some may be missing and those not proven may be beaten.";
    }

    private static List<String> satisfaction(Findings outcome, Evaluation evaluation) {
        Instance instance = outcome.instance();
        double mean =
                evaluation.totalUtility().doubleValue() / instance.people().size();
        List<String> sentences = new ArrayList<>();
        sentences.add("Total " + number(evaluation.totalUtility()) + ", or " + number(mean, 2)
                + " a person. A person's satisfaction is the sum of their scores for their teammates"
                + (instance.emptySeats() > 0 ? emptySeatClause(instance) : "") + ".");
        if (!(outcome.origin() instanceof Findings.Traced)) {
            BigDecimal alpha = BigDecimal.valueOf(outcome.result().alpha());
            sentences.add("Objective " + number(evaluation.objective()) + " = " + number(alpha) + " x total "
                    + number(evaluation.totalUtility()) + " - " + number(BigDecimal.ONE.subtract(alpha)) + " x uplift "
                    + number(evaluation.maxUplift()) + ".");
        }
        return sentences;
    }

    private static String emptySeatClause(Instance instance) {
        return switch (instance.emptySeat()) {
            case AVERAGE -> "; an empty seat counts as their average score";
            case ZERO -> "; an empty seat counts as 0";
        };
    }

    private static String breakAway(Findings outcome, Evaluation evaluation) {
        if (evaluation.breakAway().isEmpty()) {
            String legal = outcome.instance().rules().isEmpty() ? "" : " within the rules";
            return evaluation.upliftIsExact()
                    ? "None. No group could gain by forming its own team" + legal + " unless one of its members lost."
                    : "None was found, but the search was cut short, so there may be one.";
        }
        List<String> gains = evaluation.breakAwayGains().entrySet().stream()
                .map(member -> member.getKey() + " (+" + number(member.getValue()) + ")")
                .toList();
        return listed(gains) + " would gain " + number(evaluation.maxUplift())
                + " in all (the uplift) by breaking away to form their own team. "
                + (evaluation.upliftIsExact() ? "No group would gain more." : "Another group may gain more.");
    }

    private static Optional<String> cost(Evaluation ours, Result rival) {
        boolean proven = rival.status() == Status.OPTIMAL;
        return rival.best().flatMap(theirs -> {
            BigDecimal cost = theirs.totalUtility().subtract(ours.totalUtility());
            if (cost.signum() <= 0) {
                return proven ? Optional.of("Nothing: no teams have a higher total.") : Optional.empty();
            }
            String price = theirs.breakAway().isEmpty()
                    ? ""
                    : ", but then " + listed(theirs.breakAway()) + " would gain " + number(theirs.maxUplift())
                            + " by breaking away";
            return Optional.of((proven ? "" : "At least ") + number(cost) + " of total satisfaction. Other teams reach "
                    + number(theirs.totalUtility()) + " (--alpha 1)" + price + ".");
        });
    }

    private static List<String> wishes(Wishes wishes, Instance instance) {
        long silent = wishes.peopleWithoutWishes();
        if (silent == instance.people().size()) {
            return List.of("Nobody preferred one classmate to another.");
        }
        List<String> sentences = new ArrayList<>();
        List<String> none = wishes.whoGotNone();
        sentences.add(
                none.isEmpty()
                        ? "Everyone with wishes got at least one."
                        : listed(none) + " got none of their wishes.");
        if (silent > 0) {
            sentences.add(count(silent, "person", "people") + " had no wishes.");
        }
        if (!wishes.areListed()) {
            sentences.add("A wish is a classmate whom a person scored above their own average.");
        }
        return sentences;
    }

    private static Section conflictSection(Conflict conflict) {
        List<String> sentences = new ArrayList<>(bullets(conflict.rules()));
        if (conflict.rules().size() == 1) {
            sentences.add("Drop or relax it, or change the team size.");
            return new Section("This rule cannot hold", sentences);
        }
        sentences.add(
                switch (conflict.finding()) {
                    case SMALLEST -> "No fewer rules conflict.";
                    case IRREDUCIBLE -> "Each plays a part, though a smaller conflict may exist elsewhere.";
                    default -> "Some may play no part; more time would narrow them down.";
                });
        sentences.add("Drop or relax one of them, or change the team size.");
        return new Section("These rules cannot all hold", sentences);
    }

    private static List<String> bullets(List<TeamRule> rules) {
        return rules.stream().map(rule -> "- " + rule.describe()).toList();
    }

    private static String stopped(Findings outcome) {
        return outcome.interrupted() ? "the run was interrupted" : "the run ended";
    }

    private static String alpha(Result result) {
        return number(BigDecimal.valueOf(result.alpha()));
    }

    private static String capitalised(String sentence) {
        return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }
}
