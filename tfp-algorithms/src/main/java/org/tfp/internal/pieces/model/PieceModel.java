package org.tfp.internal.pieces.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tfp.internal.collections.IntList;
import org.tfp.internal.master.ColumnPool;
import org.tfp.internal.rules.ClauseTable;
import org.tfp.internal.rules.TeamCheck;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;
import org.tfp.problem.Clause;
import org.tfp.problem.Tally;

/**
 * An instance seen as pieces. Two people are linked if either scores the other above their base, or a rule or request
 * wants them together; a team falls into connected pieces, and all ways to glue strangers together are worth the same.
 *
 * <p>Choosing pieces is a relaxation: it overlooks negative scores between pieces, and those rules and requests that
 * neither one piece nor its {@link Compositions composition} decides. With none of those it is exact.
 * The model can instead be {@link #glued}: its columns are then whole teams, and it overlooks nothing.
 */
public final class PieceModel {

    public final ScaledInstance scaled;
    public final Network network;
    /** Whether the columns are whole teams. */
    public final boolean glued;

    /** The model whose columns are pieces, which may be this one. */
    public final PieceModel unglued;

    /** By person: those linked to them. */
    public final int[][] links;

    /** How the columns pack into teams: by their compositions or, where there are places, by those. */
    public final Compositions compositions;

    public final Optional<PlaceLayout> places;

    /** The most people who are connected, up to the size of a team. */
    public final int largestPiece;

    public final Twins twins;

    /** The clauses that a piece decides as if it were a team, and the rules that it can at most be seen to break. */
    final ClauseTable local;

    final ClauseTable broadRules;

    private final boolean[] mindsSize;

    /** By number of further members, then person: their best base utility plus the most that those could add. */
    private final int[][] mostAdded;

    public PieceModel(ScaledInstance scaled, Network network) {
        glued = false;
        unglued = this;
        this.scaled = scaled;
        this.network = network;
        Map<Boolean, List<Clause>> rules =
                scaled.clauses().rules().stream().collect(Collectors.partitioningBy(PieceModel::isLocal));

        Map<Boolean, List<Clause>> requests =
                scaled.clauses().requests().stream().collect(Collectors.partitioningBy(PieceModel::isLocal));
        local = table(rules.getOrDefault(true, List.of()), requests.getOrDefault(true, List.of()));
        broadRules = table(rules.getOrDefault(false, List.of()), List.of());
        links = findLinks();
        twins = new Twins(scaled, network);
        int[] sizes = scaled.padding().sizes();
        mindsSize = new boolean[scaled.people()];
        mostAdded = new int[sizes[0]][mindsSize.length];
        for (int person = 0; person < mindsSize.length; person++) {
            int inLargest = network.baseUtility(person, sizes[0]);
            int inSmallest = network.baseUtility(person, sizes[sizes.length - 1]);
            mindsSize[person] = network.mindsSize(person);
            int[] rising = IntStream.of(network.given[person])
                    .filter(departure -> departure > 0)
                    .sorted()
                    .toArray();
            mostAdded[0][person] = Math.max(inLargest, inSmallest);
            for (int more = 1; more < mostAdded.length; more++) {
                mostAdded[more][person] =
                        mostAdded[more - 1][person] + (more <= rising.length ? rising[rising.length - more] : 0);
            }
        }
        boolean bySize = IntStream.range(0, scaled.people()).anyMatch(this::mindsSize);
        largestPiece = Math.min(
                mostMembers(),
                components().stream()
                        .mapToInt(component -> component.length)
                        .max()
                        .orElseThrow());
        places = placeRows();
        compositions = places.isPresent()
                ? Compositions.none(scaled)
                : Compositions.of(scaled, broadRules.rules(), requests.getOrDefault(false, List.of()), bySize);
    }

    private PieceModel(PieceModel pieces) {
        glued = true;
        unglued = pieces;
        scaled = pieces.scaled;
        network = pieces.network;
        links = pieces.links;
        twins = pieces.twins;
        local = pieces.local;
        broadRules = pieces.broadRules;
        mindsSize = pieces.mindsSize;
        mostAdded = pieces.mostAdded;
        largestPiece = pieces.largestPiece;
        places = placeRows();
        compositions = places.isPresent() ? pieces.compositions : Compositions.ofWholeTeams(scaled);
    }

    public PieceModel glued() {
        return new PieceModel(this);
    }

    /** Whether pieces miss so much that glued teams should come first. */
    public boolean overlooksMuch() {
        return places.isEmpty()
                ? compositions.overlooksWideClauses()
                : IntStream.range(0, links.length).anyMatch(this::mindsSize)
                        || local.rules().size() + local.requests().size()
                                < scaled.clauses().rules().size()
                                        + scaled.clauses().requests().size();
    }

    /** Whether a person's utility among strangers depends on the size of the team. */
    public boolean mindsSize(int person) {
        return mindsSize[person];
    }

    /** A person's utility among strangers, in the size of team that suits them best. */
    public int mostBase(int person) {
        return mostAdded[0][person];
    }

    /** The most that one of these members can get in a piece that holds them and up to so many more. */
    public int mostUtility(int[] members, int size, int person, int open) {
        int utility = mostAdded[open][person];
        for (int place = 0; place < size; place++) {
            utility += members[place] == person ? 0 : network.departure(person, members[place]);
        }
        return utility;
    }

    /** The most people in a piece. */
    public int mostMembers() {
        return scaled.padding().sizes()[0];
    }

    /** These legal teams as columns of a glued model. Empty seats are passed over. */
    public ColumnPool columnsOf(Stream<int[]> teams) {
        ColumnPool pool = new ColumnPool();
        Piece piece = new Piece(this);
        teams.map(team -> IntStream.of(team)
                        .filter(seat -> seat < scaled.people())
                        .toArray())
                .forEach(people -> piece.forEachForm(people, people.length, () -> {
                    if (piece.isLegal()) {
                        piece.addTo(pool);
                    }
                }));
        return pool;
    }

    /** A rough count of the pieces, from how much each further member multiplies their number. */
    public double estimatePieces() {
        double pieces = 0;
        for (int[] component : components()) {
            double pairs = IntStream.of(component)
                    .mapToDouble(person -> links[person].length / 2.0)
                    .sum();
            double triples = IntStream.of(component)
                    .mapToDouble(person -> links[person].length * (links[person].length - 1) / 2.0)
                    .sum();
            double grown =
                    mostMembers() < 3 ? pairs : triples * Math.pow(1 + triples / Math.max(1, pairs), mostMembers() - 3);
            pieces += Math.min(Math.pow(2, component.length), component.length + pairs + grown);
        }
        return pieces;
    }

    private List<int[]> components() {
        List<int[]> components = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int start = 0; start < links.length; start = seen.nextClearBit(start)) {
            IntList component = new IntList();
            component.add(start);
            seen.set(start);
            for (int index = 0; index < component.size; index++) {
                Arrays.stream(links[component.values[index]])
                        .filter(other -> !seen.get(other))
                        .forEach(other -> {
                            seen.set(other);
                            component.add(other);
                        });
            }
            components.add(component.toArray());
        }
        return components;
    }

    private Optional<PlaceLayout> placeRows() {
        return scaled.places().isEmpty() ? Optional.empty() : Optional.of(new PlaceLayout(scaled, glued, largestPiece));
    }

    private ClauseTable table(List<Clause> rules, List<Clause> requests) {
        return new ClauseTable(scaled.people(), scaled.teamSize(), rules, requests);
    }

    private int[][] findLinks() {
        BitSet[] linked = Stream.generate(BitSet::new).limit(scaled.people()).toArray(BitSet[]::new);
        for (int person = 0; person < linked.length; person++) {
            IntStream.of(network.links[person]).forEach(linked[person]::set);
        }
        Stream.concat(local.rules().stream(), local.requests().stream())
                .flatMap(clause -> clause.tallies().stream())
                .forEach(tally -> tally.weights().forEach((centre, weight) -> {
                    // In a tie and in a wish, one person has a weight below 0 and needs the others.
                    for (int other : weight < 0 ? tally.weights().keySet() : Set.<Integer>of()) {
                        linked[centre].set(other, other != centre);
                        linked[other].set(centre, other != centre);
                    }
                }));
        TeamCheck check = new TeamCheck(scaled.clauses());
        int[][] found = new int[linked.length][];
        Arrays.setAll(found, person -> linked[person].stream()
                .filter(other -> mayMeet(person, other, check))
                .toArray());
        return found;
    }

    private boolean mayMeet(int person, int other, TeamCheck check) {
        check.add(person);
        check.add(other);
        boolean legal = check.leastBreaches(Math.max(0, mostMembers() - 2)) != TeamCheck.ILLEGAL;
        check.remove(person);
        check.remove(other);
        return legal;
    }

    /**
     * Whether, once ties and wishes are links, a team fails the clause whenever one of its pieces does, and two of its
     * pieces never both do.
     */
    private static boolean isLocal(Clause clause) {
        if (clause.mostFailing() > 0 || clause.tallies().size() != 1) {
            return false;
        }
        Tally tally = clause.tallies().get(0);
        return switch (tally.form()) {
            case WISH, TIE -> true;
            case APART -> tally.weights().size() == 2;
            case RANGE -> false;
        };
    }

    static Set<Integer> people(Clause clause) {
        return clause.tallies().stream()
                .flatMap(tally -> tally.weights().keySet().stream())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
