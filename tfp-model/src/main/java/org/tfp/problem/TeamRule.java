package org.tfp.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A condition that every team, and every break-away, must meet. People are given by their names. */
public sealed interface TeamRule
        permits TeamRule.Quota,
                TeamRule.Spread,
                TeamRule.NeverAlone,
                TeamRule.Balance,
                TeamRule.BestBalance,
                TeamRule.Within,
                TeamRule.TogetherBy,
                TeamRule.Together,
                TeamRule.Apart,
                TeamRule.Common,
                TeamRule.Busy,
                TeamRule.Lock,
                PlaceRule {
    /** The rule in plain words. */
    String describe();

    /** Internal: what the rule means. */
    Clause clause(Instance instance);

    /** Internal: what the rule measures in a team, for its {@link MakeUp} and for saying how it is broken. */
    Gauge gauge(Instance instance);

    /** A rule that leaves the members of each team something to share, which results then show. */
    interface Sharing {

        /** What results call the shared values. */
        String sharedName();

        List<String> sharedBy(List<String> team);
    }

    /** A rule on each team's mean of some values. */
    interface OfMeans {

        String name();

        /** By person; someone with none counts in no mean. */
        Map<String, BigDecimal> values();
    }

    /** Every team has from {@code quota} to {@code cap} of the members. A cap above the team size never binds. */
    record Quota(String name, List<String> members, int quota, int cap) implements TeamRule {
        public Quota {
            members = Mentions.distinct(members, name);
            if (quota < 0) {
                throw new InvalidProblemException("'" + name + "' has quota " + quota + "; use 0 or more");
            }
            if (quota > cap) {
                throw new InvalidProblemException("'" + name + "' has quota " + quota + " above its cap " + cap
                        + "; lower the quota or raise the cap");
            }
        }

        @Override
        public String describe() {
            String range = quota == cap ? "exactly " + quota : quota + " to " + cap;
            return "every team has " + (cap >= Instance.MAX_PEOPLE ? "at least " + quota : range) + " with " + name;
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.quota(this);
        }

        @Override
        public Clause clause(Instance instance) {
            return Clause.of(Tally.count(Mentions.indices(members, instance, this::describe), quota, cap));
        }
    }

    /**
     * Each group is shared among the teams as evenly as its count allows. Under a range or a list of sizes, a team's
     * share follows its size.
     */
    record Spread(String name, Map<String, List<String>> groups) implements TeamRule {
        public Spread {
            Map<String, List<String>> copy = new LinkedHashMap<>();
            groups.forEach((value, members) -> copy.put(value, Mentions.distinct(members, name + "=" + value)));
            groups = Collections.unmodifiableMap(copy);
        }

        @Override
        public String describe() {
            return name + " is spread evenly over the teams";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.spread(this, instance);
        }

        @Override
        public Clause clause(Instance instance) {
            return Clause.allOf(groups.values().stream()
                    .map(group -> share(Mentions.indices(group, instance, this::describe), instance))
                    .toList());
        }

        private static Tally share(List<Integer> group, Instance instance) {
            int count = group.size();
            if (instance.allowedSizes().even()) {
                return Tally.count(group, count / instance.teamCount(), -Math.floorDiv(-count, instance.teamCount()));
            }
            // A team of k with x of the group is less than one from its share when |people * x - count * k| < people.
            long people = instance.people().size();
            SortedMap<Integer, Long> weights = new TreeMap<>();
            for (int person = 0; person < people; person++) {
                weights.put(person, (long) -count);
            }
            group.forEach(member -> weights.put(member, people - count));
            return new Tally(weights, 1 - people, people - 1, false);
        }
    }

    /** No team has exactly one of the members. */
    record NeverAlone(String name, List<String> members) implements TeamRule {
        public NeverAlone {
            members = Mentions.distinct(members, name);
        }

        @Override
        public String describe() {
            return "nobody with " + name + " is the only one in their team";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.neverAlone(this);
        }

        @Override
        public Clause clause(Instance instance) {
            Tally count = Tally.count(Mentions.indices(members, instance, this::describe), 0, Tally.UNLIMITED);
            return Clause.of(new Tally(count.weights(), 0, Tally.UNLIMITED, true));
        }
    }

    /** Each team's mean value is within the tolerance of the class's. People without a value count in neither. */
    record Balance(String name, Map<String, BigDecimal> values, BigDecimal tolerance) implements TeamRule, OfMeans {
        public Balance {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
            if (tolerance.signum() < 0) {
                throw new InvalidProblemException(
                        "the tolerance for '" + name + "' is " + tolerance + "; use 0 or more");
            }
        }

        @Override
        public String describe() {
            return "every team's mean " + name + " is within " + tolerance.toPlainString() + " of the class's";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.mean(this, Optional.of(tolerance));
        }

        @Override
        public Clause clause(Instance instance) {
            Map<Integer, BigDecimal> byIndex = new HashMap<>();
            values.forEach((person, value) -> byIndex.put(Mentions.index(person, instance, this::describe), value));
            return Clause.allOf(MeanTallies.of(byIndex, tolerance));
        }
    }

    /**
     * A {@link Balance} at the least tolerance that a run finds, for people who have no scores. Several are tightened in
     * the instance's order. Any given teams keep it.
     */
    record BestBalance(String name, Map<String, BigDecimal> values) implements TeamRule, OfMeans {

        public BestBalance {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
        }

        @Override
        public String describe() {
            return "every team's mean " + name + " is as near the class's as can be found";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.mean(this, Optional.empty());
        }

        @Override
        public Clause clause(Instance instance) {
            Mentions.indices(List.copyOf(values.keySet()), instance, this::describe);
            return Clause.allOf(List.of());
        }
    }

    /** A team's highest value less its lowest is at most {@code width}. Someone without a value fits anywhere. */
    record Within(String name, Map<String, BigDecimal> values, BigDecimal width) implements TeamRule {

        public Within {
            values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
            if (width.signum() < 0) {
                throw new InvalidProblemException("the distance for '" + name + "' is " + width + "; use 0 or more");
            }
        }

        @Override
        public String describe() {
            return "within every team, " + name + " differs by at most " + width.toPlainString();
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.within(this);
        }

        @Override
        public Clause clause(Instance instance) {
            Map<Integer, BigDecimal> byIndex = new HashMap<>();
            values.forEach((person, value) -> byIndex.put(Mentions.index(person, instance, this::describe), value));
            List<Tally> windows = WindowTallies.of(byIndex, width);
            return new Clause(windows, Math.max(0, windows.size() - 1));
        }
    }

    /**
     * The people of each group share a team. Several groups may share one.
     *
     * @param groups the people with each value, such as a household's name
     */
    record TogetherBy(String name, Map<String, List<String>> groups) implements TeamRule {

        public TogetherBy {
            groups = Mentions.copy(groups);
        }

        @Override
        public String describe() {
            return "people with the same " + name + " are together";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.togetherBy(this);
        }

        @Override
        public Clause clause(Instance instance) {
            return Clause.allOf(groups.values().stream()
                    .flatMap(group -> allOrNone(Mentions.indices(group, instance, this::describe)).stream())
                    .toList());
        }
    }

    /** All these people share a team. */
    record Together(List<String> members) implements TeamRule {
        public Together {
            members = Mentions.several(members, "together");
        }

        @Override
        public String describe() {
            return Mentions.listed(members) + " are together";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.together(this);
        }

        @Override
        public Clause clause(Instance instance) {
            return Clause.allOf(allOrNone(Mentions.indices(members, instance, this::describe)));
        }
    }

    /** No two of these people share a team. */
    record Apart(List<String> members) implements TeamRule {
        public Apart {
            members = Mentions.several(members, "apart");
        }

        @Override
        public String describe() {
            return Mentions.listed(members) + " are apart";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.apart(this);
        }

        @Override
        public Clause clause(Instance instance) {
            return Clause.of(Tally.apart(Mentions.indices(members, instance, this::describe)));
        }
    }

    /**
     * The members of a team have at least {@code least} values in common, such as a section or free times.
     *
     * @param values by person; someone with none fits anywhere
     */
    record Common(String name, Map<String, List<String>> values, int least) implements TeamRule, Sharing {
        public Common {
            if (least < 1) {
                throw new InvalidProblemException("'" + name + "' asks for " + least + " shared values; use 1 or more");
            }
            values = Mentions.copy(values);
        }

        @Override
        public String sharedName() {
            return name;
        }

        /** The values that all of the team have, leaving aside those who have none. */
        @Override
        public List<String> sharedBy(List<String> team) {
            List<List<String>> given = team.stream()
                    .map(person -> values.getOrDefault(person, List.of()))
                    .filter(own -> !own.isEmpty())
                    .toList();
            return given.stream()
                    .limit(1)
                    .flatMap(List::stream)
                    .filter(value -> given.stream().allMatch(own -> own.contains(value)))
                    .toList();
        }

        @Override
        public String describe() {
            return "the members of every team share " + (least == 1 ? "a value" : least + " values") + " of " + name;
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.common(this);
        }

        @Override
        public Clause clause(Instance instance) {
            return SharingClauses.of(this, instance);
        }
    }

    /**
     * Of the values that anybody lists, at least {@code least} are listed by no member of a team.
     *
     * @param values by person, such as the times that they cannot make
     */
    record Busy(String name, Map<String, List<String>> values, int least) implements TeamRule, Sharing {

        public Busy {
            if (least < 1) {
                throw new InvalidProblemException("'" + name + "' asks for " + least + " free times; use 1 or more");
            }
            values = Mentions.copy(values);
        }

        @Override
        public String sharedName() {
            return "Free times (" + name + ")";
        }

        /** The values that somebody lists, and none of the team does. */
        @Override
        public List<String> sharedBy(List<String> team) {
            return values.values().stream()
                    .flatMap(List::stream)
                    .distinct()
                    .filter(value -> team.stream().noneMatch(person -> values.getOrDefault(person, List.of())
                            .contains(value)))
                    .toList();
        }

        @Override
        public String describe() {
            return "every team has " + (least == 1 ? "a time" : least + " times") + " that no member lists under "
                    + name;
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.busy(this);
        }

        @Override
        public Clause clause(Instance instance) {
            return SharingClauses.of(this, instance);
        }
    }

    /**
     * People with one label stay together, and people with different labels stay apart. Others may join them.
     *
     * @param teams the people under each label
     */
    record Lock(Map<String, List<String>> teams) implements TeamRule {
        public Lock {
            teams = Mentions.copy(teams);
            Mentions.distinct(teams.values().stream().flatMap(List::stream).toList(), "lock");
        }

        @Override
        public String describe() {
            return "the locked people stay in their teams";
        }

        @Override
        public Gauge gauge(Instance instance) {
            return Gauges.lock(this);
        }

        @Override
        public Clause clause(Instance instance) {
            List<Tally> tallies = new ArrayList<>();
            List<Integer> leaders = new ArrayList<>();
            for (List<String> team : teams.values()) {
                List<Integer> members = Mentions.indices(team, instance, this::describe);
                tallies.addAll(allOrNone(members));
                members.stream().limit(1).forEach(leaders::add);
            }
            tallies.add(Tally.apart(leaders));
            return Clause.allOf(tallies);
        }
    }

    private static List<Tally> allOrNone(List<Integer> people) {
        return people.stream()
                .skip(1)
                .map(other -> Tally.tie(people.get(0), other))
                .toList();
    }
}
