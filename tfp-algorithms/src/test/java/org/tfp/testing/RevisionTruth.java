package org.tfp.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.problem.Evaluation;
import org.tfp.problem.Formation;
import org.tfp.problem.Instance;
import org.tfp.problem.Place;
import org.tfp.problem.Revision;
import org.tfp.problem.TeamRule;

/** A revision solved from its definition, by trying every labelling of every legal formation. For up to about 8 people. */
public final class RevisionTruth {
    /** What decides between formations. */
    public record Figures(int moves, int breaches, BigDecimal objective, long unevenness) {}

    private final Instance instance;
    private final Formation published;
    private final OptionalInt limit;
    private final List<Figures> all = new ArrayList<>();

    public RevisionTruth(Instance instance, double alpha) {
        this.instance = instance;
        published = instance.revision().orElseThrow().teams();
        limit = instance.revision().orElseThrow().maxMoves();
        if (instance.places().isEmpty()) {
            for (BruteForce.Listed listed : new BruteForce(instance).all()) {
                List<List<String>> teams = Stream.of(listed.teams())
                        .map(team -> IntStream.of(team)
                                .mapToObj(instance.people()::get)
                                .toList())
                        .toList();
                all.add(figures(
                        new Formation(teams),
                        listed.breaches(),
                        listed.outcome().objective(alpha)));
            }
        } else {
            new PlaceTruth(instance)
                    .all.forEach(each -> all.add(figures(each.formation(), each.breaches(), each.objective(alpha))));
        }
    }

    /**
     * Teams published for nearly these people: some have joined since, some have left, and a place may have gone. Mostly they
     * were legal but for that.
     */
    public static Instance revised(Random random, Instance instance) {
        List<String> places = instance.places().all().stream().map(Place::name).toList();
        Formation dealt = RandomInstances.formation(
                random,
                instance.people(),
                1 + random.nextInt(Math.min(4, instance.people().size())));
        Formation base = random.nextInt(3) == 0
                ? new Formation(
                        dealt.teams(),
                        places.isEmpty()
                                ? places
                                : dealt.teams().stream()
                                        .map(team -> random.nextInt(9) == 0
                                                ? "Gone"
                                                : places.get(random.nextInt(places.size())))
                                        .toList())
                : anyLegal(random, instance.withRules(List.of())).orElse(new Formation(List.of()));
        List<List<String>> teams = base.teams().stream()
                .map(team -> team.stream()
                        .map(name -> random.nextInt(5) == 0 ? name + " left" : name)
                        .toList())
                .toList();
        // Two of the labels are those that the random locks use.
        List<String> labels = IntStream.range(0, teams.size())
                .mapToObj(team -> team < 2 ? List.of("first", "second").get(team) : "T" + team)
                .toList();
        Revision revision = Revision.of(new Formation(teams, base.places(), labels));
        return instance.withRevision(
                random.nextBoolean()
                        ? revision
                        : revision.withMaxMoves(random.nextInt(instance.people().size())));
    }

    public OptionalInt fewestMoves() {
        return all.stream().mapToInt(Figures::moves).min();
    }

    public Optional<Figures> best() {
        int most = limit.orElse(fewestMoves().orElse(0));
        return all.stream()
                .filter(each -> each.moves <= most)
                .min(Comparator.comparingInt(Figures::breaches)
                        .thenComparing(Figures::objective, Comparator.reverseOrder())
                        .thenComparingInt(Figures::moves)
                        .thenComparingLong(Figures::unevenness));
    }

    /** The figures of a result's teams, whose listed moves must be those of its labels and the fewest of any. */
    public Figures figuresOf(Evaluation found) {
        Formation formation = found.formation();
        List<Revision.Move> moves = new ArrayList<>();
        for (int team = 0; team < formation.teams().size(); team++) {
            String label = formation.labels().get(team);
            int source = published.labels().indexOf(label);
            assertThat(source < 0 || mayTake(formation, team, source)).isTrue();
            for (String person : formation.teams().get(team)) {
                IntStream.range(0, published.teams().size())
                        .filter(home ->
                                home != source && published.teams().get(home).contains(person))
                        .forEach(home -> moves.add(
                                new Revision.Move(person, published.labels().get(home), label)));
            }
        }
        assertThat(found.moves()).containsExactlyInAnyOrderElementsOf(moves);
        Figures figures = figures(formation, found.breaches().size(), found.objective());
        assertThat(moves).hasSize(figures.moves);
        assertThat(all).contains(figures);
        return figures;
    }

    private static Optional<Formation> anyLegal(Random random, Instance instance) {
        List<Formation> legal = instance.places().isEmpty()
                ? new BruteForce(instance)
                        .all().stream()
                                .map(listed -> new Formation(Stream.of(listed.teams())
                                        .map(team -> IntStream.of(team)
                                                .mapToObj(instance.people()::get)
                                                .toList())
                                        .toList()))
                                .toList()
                : new PlaceTruth(instance)
                        .all.stream().map(PlaceTruth.Seating::formation).toList();
        return legal.isEmpty() ? Optional.empty() : Optional.of(legal.get(random.nextInt(legal.size())));
    }

    private Figures figures(Formation formation, int breaches, BigDecimal objective) {
        long stayers = published.teams().stream()
                .flatMap(List::stream)
                .filter(instance.people()::contains)
                .count();
        long unevenness = 0;
        for (List<String> one : formation.teams()) {
            for (List<String> other : formation.teams()) {
                unevenness += (long) (one.size() - other.size()) * (one.size() - other.size());
            }
        }
        return new Figures(
                (int) stayers - mostKept(formation, 0, 0), breaches, objective.stripTrailingZeros(), unevenness);
    }

    /** Over the labels, not among the bits of {@code taken}, for the teams from this one on. Negative if a lock fails. */
    private int mostKept(Formation formation, int team, int taken) {
        if (team == formation.teams().size()) {
            return 0;
        }
        List<String> members = formation.teams().get(team);
        int locked = instance.rules().stream()
                .flatMap(rule -> rule instanceof TeamRule.Lock lock ? Stream.of(lock) : Stream.empty())
                .limit(1)
                .flatMap(lock -> lock.teams().entrySet().stream())
                .filter(lock -> !Collections.disjoint(lock.getValue(), members))
                .mapToInt(lock -> published.labels().indexOf(lock.getKey()))
                .filter(source -> source >= 0 && mayTake(formation, team, source))
                .findAny()
                .orElse(-1);
        int most = locked < 0 ? mostKept(formation, team + 1, taken) : -1000;
        for (int source = 0; source < published.teams().size(); source++) {
            long kept = published.teams().get(source).stream()
                    .filter(members::contains)
                    .count();
            if ((taken >> source & 1) == 0
                    && mayTake(formation, team, source)
                    && (locked < 0 ? kept > 0 : source == locked)) {
                most = Math.max(most, (int) kept + mostKept(formation, team + 1, taken | 1 << source));
            }
        }
        return most;
    }

    private boolean mayTake(Formation formation, int team, int source) {
        return formation.places().isEmpty()
                || formation.places().get(team).equals(published.places().get(source));
    }
}
