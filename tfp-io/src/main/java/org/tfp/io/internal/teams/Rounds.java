package org.tfp.io.internal.teams;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tfp.io.internal.words.Names;

/** Gathers teams into rounds, both in the order in which they first appear. */
final class Rounds {
    private final Map<String, Listing.Round> rounds = new LinkedHashMap<>();
    private final Map<List<String>, Listing.Team> labelled = new HashMap<>();

    /** Adds a team of its own, unless it has nobody. */
    void add(String round, String label, List<Listing.Member> members) {
        if (!members.isEmpty()) {
            open(round, label).members().addAll(members);
        }
    }

    /** Adds to the round's team with this label, regardless of case and of the width of digits. */
    void join(String round, String label, Listing.Member member) {
        String spelling = Names.caseKey(Normalizer.normalize(label, Normalizer.Form.NFKC));
        labelled.computeIfAbsent(List.of(Names.caseKey(round), spelling), key -> open(round, label))
                .members()
                .add(member);
    }

    List<Listing.Round> list() {
        return List.copyOf(rounds.values());
    }

    private Listing.Team open(String round, String label) {
        Listing.Team team = new Listing.Team(label, new ArrayList<>());
        rounds.computeIfAbsent(Names.caseKey(round), key -> new Listing.Round(round, new ArrayList<>()))
                .teams()
                .add(team);
        return team;
    }
}
