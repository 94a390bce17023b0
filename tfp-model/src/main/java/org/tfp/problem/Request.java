package org.tfp.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/**
 * Something to keep wherever possible. It never makes an instance infeasible: the formations with the fewest breaches
 * win, and the objective decides among those. A break-away has no breach.
 */
public sealed interface Request {
    /** The request in plain words. */
    String describe();

    /** Internal: what the request means. */
    List<Term> terms(Instance instance);

    /** Internal: each team that fails the clause is one breach, worded from the team's name and members. */
    record Term(Clause clause, BiFunction<String, List<String>, Breach> breach) {}

    /** One breach for each person whose team holds fewer than {@code count} of their wishes, or than all they have. */
    record WishesEach(int count, Map<String, List<String>> wishes) implements Request {
        public WishesEach {
            if (count < 1) {
                throw new InvalidProblemException("the number of wishes for each is " + count + "; use 1 or more");
            }
            wishes = Mentions.copy(wishes);
        }

        @Override
        public String describe() {
            return "everyone gets " + (count == 1 ? "one" : count) + " of their wishes";
        }

        @Override
        public List<Term> terms(Instance instance) {
            List<Term> terms = new ArrayList<>();
            wishes.forEach((person, named) -> {
                int wisher = Mentions.index(person, instance, this::describe);
                List<String> others = others(person, named);
                long needed = Math.min(count, others.size());
                List<Integer> wished = Mentions.indices(others, instance, this::describe);
                if (needed > 0) {
                    terms.add(new Term(
                            Clause.of(Tally.wish(wisher, wished, needed)),
                            (name, team) -> breach(
                                    person,
                                    others.stream().filter(team::contains).count(),
                                    needed)));
                }
            });
            return terms;
        }

        private static Breach breach(String person, long met, long needed) {
            String got = met == 0 ? "none of their wishes" : met + " of their wishes, not " + needed;
            return new Breach(List.of(person), person + " gets " + got);
        }
    }

    /** One breach for each person and each teammate whom they asked to avoid. */
    record Avoid(Map<String, List<String>> avoided) implements Request {
        public Avoid {
            avoided = Mentions.copy(avoided);
        }

        @Override
        public String describe() {
            return "nobody is with someone they asked to avoid";
        }

        @Override
        public List<Term> terms(Instance instance) {
            List<Term> terms = new ArrayList<>();
            avoided.forEach((person, named) -> others(person, named)
                    .forEach(other -> terms.add(apart(
                            this,
                            instance,
                            person,
                            other,
                            person + " asked to avoid " + other + ", but they share a team"))));
            return terms;
        }
    }

    /** One breach for each pair who share a team again. People who have since left are passed over. */
    record NewTeammates(Formation earlier) implements Request {
        @Override
        public String describe() {
            return "earlier teammates do not meet again";
        }

        @Override
        public List<Term> terms(Instance instance) {
            List<Term> terms = new ArrayList<>();
            for (List<String> team : earlier.teams()) {
                List<String> present = team.stream()
                        .distinct()
                        .filter(name -> instance.indexOf(name).isPresent())
                        .toList();
                for (int place = 0; place < present.size(); place++) {
                    String person = present.get(place);
                    for (String other : present.subList(place + 1, present.size())) {
                        terms.add(apart(
                                this, instance, person, other, person + " and " + other + " are teammates again"));
                    }
                }
            }
            return terms;
        }
    }

    /** One breach for each team that breaks the rule. */
    record Prefer(TeamRule rule) implements Request {
        public Prefer {
            if (rule instanceof PlaceRule) {
                throw new InvalidProblemException(
                        "\"" + rule.describe() + "\" can only be a rule, not a request; give it as a rule");
            }
        }

        @Override
        public String describe() {
            return "where possible, " + rule.describe();
        }

        @Override
        public List<Term> terms(Instance instance) {
            Gauge gauge = gauge(instance);
            return List.of(new Term(
                    rule.clause(instance),
                    (name, team) -> Breach.ofTeam(team, name + " misses the request that " + rule.describe(), gauge)));
        }

        Gauge gauge(Instance instance) {
            Gauge strict = rule.gauge(instance);
            return team -> strict.measure(team).map(Measure::asPreferred);
        }
    }

    private static List<String> others(String person, List<String> named) {
        return named.stream().filter(name -> !name.equals(person)).toList();
    }

    private static Term apart(Request request, Instance instance, String person, String other, String text) {
        List<String> pair = List.of(person, other);
        return new Term(
                Clause.of(Tally.apart(Mentions.indices(pair, instance, request::describe))),
                (name, team) -> new Breach(pair, text));
    }
}
