package org.tfp.web.internal.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tfp.io.Outcome;
import org.tfp.io.Work;
import org.tfp.problem.Breach;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Instance;
import org.tfp.problem.MakeUp;
import org.tfp.problem.Measure;
import org.tfp.problem.PlaceRule;
import org.tfp.problem.Places;
import org.tfp.problem.TeamRule;
import org.tfp.web.internal.desk.Scored;
import org.tfp.web.internal.desk.Snapshot;

/**
 * Some teams, with their figures and their faults.
 *
 * @param breakAway who would leave, as a sentence
 */
record TeamsView(
        List<Card> teams,
        Figures figures,
        String breakAway,
        List<Breach> violations,
        List<Breach> breaches,
        @Nullable AllocationView allocation) {
    /**
     * A team. Its place is empty if it has none.
     *
     * @param waiting whether these are no team, but those who have none yet
     * @param size its head count against the sizes; absent while it cannot be judged
     */
    record Card(
            String label,
            String name,
            String place,
            List<Member> members,
            Map<String, List<String>> shared,
            boolean waiting,
            @Nullable Line size,
            List<Line> makeUp) {}

    /**
     * What a team has in a column, against what a rule or a request allows.
     *
     * @param parts one for all the figures, or one for each if their ranges differ
     */
    record Line(String name, List<Part> parts, boolean kept, boolean preferred) {
        static Line of(Measure measure) {
            List<Measure.Figure> figures = measure.figures();
            boolean apart = figures.size() > 1
                    && figures.stream()
                            .allMatch(figure ->
                                    figure.least().isPresent() && figure.most().isPresent())
                    && figures.stream().map(Part::range).distinct().count() > 1;
            List<Part> parts = apart
                    ? figures.stream()
                            .map(figure -> new Part(
                                    figure.value() + " " + figure.amount().toPlainString(), Part.range(figure)))
                            .toList()
                    : List.of(new Part(measure.found(), measure.allowed()));
            return new Line(measure.name(), parts, measure.kept(), measure.preferred());
        }
    }

    record Part(String found, String allowed) {
        private static String range(Measure.Figure figure) {
            return Stream.concat(figure.least().stream(), figure.most().stream())
                    .map(BigDecimal::toPlainString)
                    .distinct()
                    .collect(Collectors.joining(" to "));
        }
    }

    /**
     * Someone in a team, with the wishes that they made and that are met.
     *
     * @param rank of their place among their choices; 0 if they did not list it
     * @param outside whether they are outside their list
     * @param pinned whether a rule holds them at this place
     */
    record Member(String name, int made, int met, boolean locked, int rank, boolean outside, boolean pinned) {}

    /**
     * The figures that a teacher compares.
     *
     * @param gain what the strongest break-away found would gain
     * @param mostGain the most that any could; above {@code gain} if the search was cut short
     */
    record Figures(BigDecimal total, BigDecimal gain, BigDecimal mostGain, Map<String, BigDecimal> breakAway) {
        static Figures of(Evaluation teams) {
            return new Figures(teams.totalUtility(), teams.maxUplift(), teams.maxUpliftBound(), teams.breakAwayGains());
        }
    }

    static TeamsView of(Scored scored, Snapshot now) {
        Instance instance = now.reading().required().instance();
        Places places = instance.places();
        Map<String, Outcome.WishCount> wishes = scored.outcome().wishes();
        Set<TeamRule> pins = instance.rules().stream()
                .filter(PlaceRule.Pin.class::isInstance)
                .collect(Collectors.toSet());
        Work work = now.work();
        // No outcome knows the places of teams of which only some have one.
        Map<String, String> placeOf = work.teams().stream()
                .collect(Collectors.toMap(Work.Team::label, team -> team.place().orElse("")));
        List<Card> cards = new ArrayList<>();
        for (Outcome.Team team : scored.outcome().teams()) {
            String place = team.place().orElse(scored.incomplete() ? placeOf.getOrDefault(team.label(), "") : "");
            List<Member> members = new ArrayList<>();
            for (String person : team.members()) {
                Outcome.WishCount count = Objects.requireNonNull(wishes.get(person));
                members.add(new Member(
                        person,
                        count.made(),
                        count.met(),
                        work.locked().contains(person),
                        places.choiceOf(person, place).map(Places.Choice::rank).orElse(0),
                        !place.isEmpty() && places.isOutsideList(person, place),
                        pins.contains(new PlaceRule.Pin(person, place))));
            }
            boolean waiting = scored.waiting().contains(team.members().get(0));
            Optional<MakeUp> makeUp = Optional.of(team.makeUp()).filter(any -> !waiting && !scored.incomplete());
            cards.add(new Card(
                    team.label(),
                    waiting ? "To place" : team.name(),
                    place,
                    members,
                    waiting ? Map.of() : team.shared(),
                    waiting,
                    makeUp.map(known -> Line.of(known.size())).orElse(null),
                    makeUp.stream()
                            .flatMap(known -> known.measures().stream())
                            .map(Line::of)
                            .toList()));
        }
        AllocationView allocation = places.isEmpty() ? null : AllocationView.of(instance, scored, cards);
        // Those outside their lists come last, and the allocation tells of them.
        List<Breach> breaches = scored.evaluation().breaches();
        int outside = allocation == null ? 0 : allocation.outside().size();
        return new TeamsView(
                cards,
                Figures.of(scored.evaluation()),
                scored.outcome().breakAway(),
                scored.violations(),
                breaches.subList(0, breaches.size() - outside),
                allocation);
    }
}
