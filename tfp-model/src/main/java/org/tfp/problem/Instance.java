package org.tfp.problem;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** People, their scores for each other, the team sizes, any places, the team rules, the requests and any teams to revise. */
public final class Instance {
    public static final int MAX_PEOPLE = 5_000;

    private final List<String> people;
    private final Scores scores;
    private final TeamSizes sizes;
    private final Places places;
    private final AllowedSizes allowedSizes;
    private final EmptySeat emptySeat;
    private final List<TeamRule> rules;
    private final List<Request> requests;
    private final Optional<Revision> revision;
    private final Map<String, Integer> indexByName;

    private Instance(List<String> people, Scores scores, TeamSizes sizes, Places places) {
        this.places = places;
        this.people = List.copyOf(people);
        this.scores = scores;
        this.sizes = sizes;
        indexByName = new HashMap<>();
        indexPeople();
        AllowedSizes asked = sizes.forPeople(people.size());
        allowedSizes = places.isEmpty() ? asked : PlaceSizes.narrow(asked, places, people.size());
        emptySeat = EmptySeat.AVERAGE;
        rules = List.of();
        requests = List.of();
        revision = Optional.empty();
        checkUtilityRange();
        checkPlaces();
    }

    private Instance(
            Instance base,
            EmptySeat emptySeat,
            List<TeamRule> rules,
            List<Request> requests,
            Optional<Revision> revision) {
        people = base.people;
        scores = base.scores;
        sizes = base.sizes;
        places = base.places;
        indexByName = base.indexByName;
        allowedSizes = base.allowedSizes;
        this.emptySeat = emptySeat;
        this.rules = rules;
        this.requests = requests;
        this.revision = revision;
        if (!places.isEmpty()
                && revision.filter(own -> own.teams().places().size()
                                < own.teams().teams().size())
                        .isPresent()) {
            throw new InvalidProblemException("the teams to revise sit at no places; give each team's place");
        }
    }

    public static Instance of(List<String> people, Scores scores, TeamSizes sizes) {
        return of(people, scores, sizes, Places.NONE);
    }

    /** Every team sits at one of the places. The sizes hold as well as theirs; {@link TeamSizes#any()} leaves it to them. */
    public static Instance of(List<String> people, Scores scores, TeamSizes sizes, Places places) {
        return new Instance(people, scores, sizes, places);
    }

    /** As few teams as possible of at most {@code teamSize} people; row {@code i} holds person i's scores. */
    public static Instance ofTeamSize(List<String> people, int[][] scores, int teamSize) {
        return ofTeamSize(people, Scores.of(scores), teamSize);
    }

    /** As few teams as possible of at most {@code teamSize} people. */
    public static Instance ofTeamSize(List<String> people, Scores scores, int teamSize) {
        return of(people, scores, TeamSizes.atMost(teamSize));
    }

    /** Exactly {@code teamCount} teams, whose sizes differ by one at most. */
    public static Instance ofTeamCount(List<String> people, Scores scores, int teamCount) {
        return of(people, scores, TeamSizes.ofCount(teamCount));
    }

    /** This instance with these rules in place of its own. */
    public Instance withRules(List<? extends TeamRule> newRules) {
        // Working out a rule's meaning checks the names in it.
        newRules.forEach(rule -> rule.clause(this));
        return new Instance(this, emptySeat, List.copyOf(newRules), requests, revision);
    }

    /** This instance with these requests in place of its own. */
    public Instance withRequests(List<? extends Request> newRequests) {
        newRequests.forEach(request -> request.terms(this));
        return new Instance(this, emptySeat, rules, List.copyOf(newRequests), revision);
    }

    public Instance withSizes(TeamSizes newSizes) {
        return new Instance(of(people, scores, newSizes, places), emptySeat, rules, requests, revision);
    }

    public Instance withPlaces(Places newPlaces) {
        return new Instance(of(people, scores, sizes, newPlaces), emptySeat, List.of(), requests, revision)
                .withRules(rules);
    }

    public Instance withEmptySeat(EmptySeat worth) {
        return new Instance(this, worth, rules, requests, revision);
    }

    /** This instance as a change to teams that people already know. */
    public Instance withRevision(Revision published) {
        return new Instance(this, emptySeat, rules, requests, Optional.of(published));
    }

    public Instance withoutRevision() {
        return new Instance(this, emptySeat, rules, requests, Optional.empty());
    }

    public List<String> people() {
        return people;
    }

    /** The position of this exact name in {@link #people()}. */
    public OptionalInt indexOf(String name) {
        Integer index = indexByName.get(name);
        return index == null ? OptionalInt.empty() : OptionalInt.of(index);
    }

    public Scores scores() {
        return scores;
    }

    /** The sizes as they were asked for. */
    public TeamSizes sizes() {
        return sizes;
    }

    /** Empty if teams sit at none. */
    public Places places() {
        return places;
    }

    /** What the sizes come to for these people, and at these places. */
    public AllowedSizes allowedSizes() {
        return allowedSizes;
    }

    /** The number of teams; where that is free, the fewest. */
    public int teamCount() {
        return allowedSizes.fewestTeams();
    }

    /** The seats in each team, which is the largest size allowed. */
    public int teamSize() {
        return allowedSizes.largest();
    }

    /** The seats left empty in {@link #teamCount()} teams. */
    public int emptySeats() {
        return teamCount() * teamSize() - people.size();
    }

    public EmptySeat emptySeat() {
        return emptySeat;
    }

    public List<TeamRule> rules() {
        return rules;
    }

    public List<Request> requests() {
        return requests;
    }

    public Optional<Revision> revision() {
        return revision;
    }

    /** Internal: the tallies of this rule's {@link Clause}. */
    public List<Tally> tallies(TeamRule rule) {
        return rule.clause(this).tallies();
    }

    private void indexPeople() {
        if (people.isEmpty() || people.size() > MAX_PEOPLE) {
            throw new InvalidProblemException("there are " + people.size() + " people; give 1 to " + MAX_PEOPLE);
        }
        if (scores.size() != people.size()) {
            throw new InvalidProblemException("there are " + people.size() + " people but " + scores.size()
                    + " rows of scores; give one row for each person");
        }
        for (int person = 0; person < people.size(); person++) {
            String name = people.get(person);
            if (name.isBlank()) {
                throw new InvalidProblemException("person " + (person + 1) + " has no name; give everyone a name");
            }
            Integer earlier = indexByName.put(name, person);
            if (earlier != null) {
                throw new InvalidProblemException("duplicate name '" + name + "' for people " + (earlier + 1) + " and "
                        + (person + 1) + "; give each a name of their own");
            }
        }
    }

    private void checkPlaces() {
        places.people().stream()
                .filter(name -> !indexByName.containsKey(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InvalidProblemException(
                            "'" + name + "' lists places, but is not among the people; correct or remove the name");
                });
        int decimals = Math.max(scores.decimals(), places.decimals());
        BigDecimal largest =
                places.everyChoice().map(choice -> choice.score().abs()).reduce(BigDecimal.ZERO, BigDecimal::max);
        if (decimals > Scores.MAX_DECIMALS
                || largest.multiply(places.weight())
                                .movePointRight(decimals)
                                .compareTo(BigDecimal.valueOf(Scores.MAX_UNITS / 4))
                        > 0) {
            throw new InvalidProblemException(
                    "the weighted scores for places have too many digits; use a smaller weight or scale, or fewer decimals");
        }
    }

    // The algorithms hold a person's utility in an int.
    private void checkUtilityRange() {
        double finer = Math.pow(10, Math.max(0, places.decimals() - scores.decimals()));
        for (int rater = 0; rater < people.size(); rater++) {
            if ((double) scores.span(rater) * Math.max(1, teamSize() - 1) * finer > Scores.MAX_UNITS) {
                throw new InvalidProblemException("the scores of '" + people.get(rater)
                        + "' can add up to more than 9 digits in one team; use a smaller scale or fewer decimals");
            }
        }
    }
}
