package org.tfp.io.internal.result;

import static org.tfp.io.internal.format.Text.count;
import static org.tfp.io.internal.format.Text.listed;
import static org.tfp.io.internal.format.Text.number;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tfp.io.allocation.Allocation;
import org.tfp.io.internal.format.Text;
import org.tfp.problem.Breach;
import org.tfp.problem.Changes;
import org.tfp.problem.Conflict;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.Result;
import org.tfp.problem.Status;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/** The sentences, besides the verdict, that the text output and the report share. */
public final class Narrative {
    private Narrative() {}

    /** A heading and its sentences, all plain text. */
    public record Section(String title, List<String> sentences) {}

    /** The sizes of the teams found, or else those asked for; and the places in use. */
    public static String headline(Findings findings) {
        int places = findings.instance().places().all().size();
        if (places == 0) {
            return sizes(findings);
        }
        String all = count(places, "place", "places");
        return findings.result()
                .best()
                .map(best -> Set.copyOf(best.teamPlaces()).size())
                .map(used -> sizes(findings) + ", at " + (used < places ? used + " of " : "") + all)
                .orElse(count(findings.instance().people().size(), "person", "people") + " and " + all);
    }

    private static String sizes(Findings findings) {
        Instance instance = findings.instance();
        String people = count(instance.people().size(), "person", "people") + " in ";
        List<Integer> sizes = findings.result().teams().stream().map(List::size).toList();
        if (sizes.isEmpty() && instance.sizes() instanceof TeamSizes.Range range) {
            return people + (range.teams().isPresent() ? count(range.teams().getAsInt(), "team", "teams") : "teams")
                    + " of " + Text.range(range.min(), range.max());
        }
        if (sizes.isEmpty() && instance.sizes() instanceof TeamSizes.Listed list) {
            sizes = list.sizes();
        }
        int teams = sizes.isEmpty() ? instance.teamCount() : sizes.size();
        return people + count(teams, "team", "teams") + " of "
                + (sizes.isEmpty()
                        ? Text.range(instance.people().size() / teams, instance.teamSize())
                        : Text.range(Collections.min(sizes), Collections.max(sizes)));
    }

    /** Everything to say after the teams, or in their place. */
    public static List<Section> sections(Findings findings) {
        List<Section> sections = new ArrayList<>();
        if (findings.result().best().isPresent()) {
            sections.addAll(ofTeams(findings, findings.result().best().orElseThrow()));
        } else if (findings.result().status() == Status.INFEASIBLE && !RevisionWords.isToBlame(findings)) {
            sections.add(conflict(Verdict.conflict(findings), findings.instance()));
        } else {
            sections.add(new Section("Why", List.of(Text.sentence(Verdict.whyNoTeams(findings)))));
        }
        sections.add(new Section("What to try", findings.advice()));
        return sections.stream()
                .filter(section -> !section.sentences().isEmpty())
                .toList();
    }

    /** Which teams are shown. */
    public static String teamsTitle(Findings findings) {
        return findings.origin() instanceof Findings.Traced traced && findings.hasScores()
                ? "Teams at point " + traced.chosen()
                        + (traced.chosenByUser() ? "" : ", the best at alpha " + Verdict.alpha(findings.result()))
                : "Teams";
    }

    public static String provenance(Result result) {
        return (result.algorithm().isEmpty() ? "" : "Algorithm " + result.algorithm() + ". ")
                + (result.backend().isEmpty() ? "" : "Backend " + result.backend() + ". ")
                + "Took " + number(result.seconds(), 2) + " s.";
    }

    private static List<Section> ofTeams(Findings findings, Evaluation best) {
        Instance instance = findings.instance();
        List<Section> sections = new ArrayList<>();
        findings.changes()
                .ifPresent(changes -> sections.add(
                        new Section("Changes", bullets(changes.people().stream().map(Changes.Change::sentence)))));
        sections.add(new Section(
                "More moves", List.copyOf(RevisionWords.moreMoves(findings).values())));
        // With no requests, each breach is someone outside their list, who is named below with the reason.
        if (!instance.requests().isEmpty() || !findings.hasChoices()) {
            sections.add(
                    new Section("Breaches", bullets(best.breaches().stream().map(Breach::text))));
        }
        findings.allocation().ifPresent(allocation -> {
            sections.add(new Section("Choices", PlaceNarrative.choices(instance, best)));
            sections.add(new Section(
                    "Outside their lists",
                    bullets(allocation.outsiders().stream().map(Allocation.Outsider::sentence))));
            sections.add(new Section("Places", PlaceNarrative.places(allocation)));
        });
        if (findings.hasScores() || findings.hasChoices()) {
            sections.add(new Section("Satisfaction", satisfaction(findings, best)));
        }
        if (findings.hasScores()) {
            sections.add(new Section("Strongest break-away", List.of(BreakAwayWords.of(instance, best))));
            findings.comparison()
                    .ifPresent(rival ->
                            sections.add(new Section("What stability cost", List.of(cost(instance, best, rival)))));
            sections.add(new Section("Wishes", wishes(findings.wishes().orElseThrow(), instance)));
        }
        sections.add(new Section("Rules kept", bullets(instance.rules().stream().map(TeamRule::describe))));
        sections.add(new Section(
                best.breaches().isEmpty() ? "Requests kept" : "Requests made",
                bullets(instance.requests().stream().map(Request::describe).distinct())));
        return sections;
    }

    private static List<String> satisfaction(Findings findings, Evaluation best) {
        Instance instance = findings.instance();
        double mean = best.totalUtility().doubleValue() / instance.people().size();
        boolean emptySeats = best.teams().stream().anyMatch(team -> team.size() < instance.teamSize());
        List<String> sentences = new ArrayList<>();
        String teammates = (findings.hasChoices() ? "their score for their place plus " : "")
                + "the sum of their scores for their teammates" + (emptySeats ? emptySeatClause(instance) : "");
        sentences.add("Total " + number(best.totalUtility()) + ", or " + number(mean, 2)
                + " a person. A person's satisfaction is "
                + (findings.hasScores() ? teammates : "their score for their place") + ".");
        if (findings.hasChoices()) {
            sentences.add(PlaceNarrative.worth(instance.places())
                    + (findings.hasScores() ? " Places give " + number(best.placeUtility()) + " of the total." : ""));
        }
        if (!(findings.origin() instanceof Findings.Traced)) {
            BigDecimal alpha = BigDecimal.valueOf(findings.result().alpha());
            String uplift = " - " + number(BigDecimal.ONE.subtract(alpha)) + " x uplift " + number(best.maxUplift());
            sentences.add("Objective " + number(best.objective()) + " = " + number(alpha) + " x total "
                    + number(best.totalUtility()) + (findings.hasScores() ? uplift : "") + "."
                    + (findings.hasScores() ? " The uplift is what the strongest break-away would gain." : ""));
            Verdict.gap(findings, best).ifPresent(sentences::add);
        }
        return sentences;
    }

    private static String emptySeatClause(Instance instance) {
        return "; a team has " + instance.teamSize() + " seats, and an empty seat counts as "
                + switch (instance.emptySeat()) {
                    case AVERAGE -> "their average score";
                    case ZERO -> "0";
                };
    }

    private static String cost(Instance instance, Evaluation ours, Result rival) {
        boolean proven = rival.status() == Status.OPTIMAL;
        // A total that is bought with more breaches is no price of stability.
        Optional<Evaluation> higher = rival.best()
                .filter(theirs -> theirs.breaches().size() <= ours.breaches().size())
                .filter(theirs -> theirs.totalUtility().compareTo(ours.totalUtility()) > 0);
        if (higher.isEmpty()) {
            return proven
                    ? "Nothing: no teams" + RevisionWords.rivals(instance, ours) + " have a higher total"
                            + (instance.requests().isEmpty()
                                            && instance.places().lowestRank() == 0
                                    ? ""
                                    : " and as few breaches")
                            + "."
                    : "Not known: the search for a higher total "
                            + (rival.notes().isEmpty() ? "ran out of time." : "could not finish.");
        }
        Evaluation theirs = higher.orElseThrow();
        String price = theirs.breakAway().isEmpty()
                ? ""
                : ", but then " + BreakAwayWords.group(theirs) + " would gain " + number(theirs.maxUplift())
                        + " by breaking away";
        return (proven ? "" : "At least ") + number(theirs.totalUtility().subtract(ours.totalUtility()))
                + " of total satisfaction. Other teams reach " + number(theirs.totalUtility()) + " at alpha 1" + price
                + ".";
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

    private static Section conflict(Conflict conflict, Instance instance) {
        if (conflict.rules().isEmpty() && !instance.places().isEmpty()) {
            return new Section(
                    "The places cannot seat everyone",
                    List.of(
                            Text.sentence(Verdict.PLACES_DO_NOT_FIT),
                            "Lower a least size, raise a largest one, add a place, or require fewer places."));
        }
        String otherCure = instance.places().isEmpty() ? "the team size." : "the places or their sizes.";
        List<String> sentences =
                new ArrayList<>(bullets(conflict.rules().stream().map(TeamRule::describe)));
        if (conflict.rules().size() == 1) {
            sentences.add("Drop or relax it, or change " + otherCure);
            return new Section("This rule cannot hold", sentences);
        }
        sentences.add(
                switch (conflict.finding()) {
                    case SMALLEST -> "No fewer rules conflict.";
                    case IRREDUCIBLE -> "Each plays a part, though a smaller conflict may exist elsewhere.";
                    default -> "Some may play no part; more time would narrow them down.";
                });
        sentences.add("Drop or relax one of them, or change " + otherCure);
        return new Section("These rules cannot all hold", sentences);
    }

    private static List<String> bullets(Stream<String> items) {
        return items.map(item -> "- " + item).toList();
    }
}
