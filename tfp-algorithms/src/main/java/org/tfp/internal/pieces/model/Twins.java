package org.tfp.internal.pieces.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tfp.internal.scaled.Network;
import org.tfp.internal.scaled.ScaledInstance;

/**
 * Small closed circles that could trade places without changing anything, such as pairs who name only each other. A
 * tree that did not know this would prove the same thing for every choice of them.
 */
public final class Twins {
    private static final int MOST_PEOPLE = 8;

    /** By person: their circle in rising order, and all the circles like it; both empty if the circle is large. */
    private final int[][] circles;

    private final List<List<int[]>> alike;

    Twins(ScaledInstance scaled, Network network) {
        circles = new int[scaled.people()][0];
        alike = new ArrayList<>(Collections.nCopies(circles.length, List.of()));
        Map<List<Object>, List<int[]>> bySignature = new HashMap<>();
        // Places tell nearly all people apart.
        for (int person = 0; person < circles.length && scaled.places().isEmpty(); person++) {
            int[] circle = circle(network, person);
            if (circle.length > 0 && circle[0] == person) {
                List<int[]> same =
                        bySignature.computeIfAbsent(signature(scaled, network, circle), key -> new ArrayList<>());
                same.add(circle);
                for (int member : circle) {
                    circles[member] = circle;
                    alike.set(member, same);
                }
            }
        }
    }

    public int[] circleOf(int person) {
        return circles[person];
    }

    /** The circles like this person's, their own among them. People in the same place of each correspond. */
    public List<int[]> circlesLike(int person) {
        return alike.get(person);
    }

    private static int[] circle(Network network, int person) {
        Set<Integer> seen = new TreeSet<>(Set.of(person));
        Deque<Integer> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty() && seen.size() <= MOST_PEOPLE) {
            IntStream.of(network.neighbours[waiting.remove()]).filter(seen::add).forEach(waiting::add);
        }
        return seen.size() > MOST_PEOPLE
                ? new int[0]
                : seen.stream().mapToInt(member -> member).toArray();
    }

    /** All that the scores, the rules and the requests can tell about a circle. */
    private static List<Object> signature(ScaledInstance scaled, Network network, int[] circle) {
        List<Object> signature = new ArrayList<>();
        for (int member : circle) {
            signature.add(IntStream.of(scaled.padding().sizes())
                    .mapToObj(size -> network.baseUtility(member, size))
                    .toList());
            signature.add(IntStream.of(circle)
                    .mapToObj(other -> other == member ? 0 : network.departure(member, other))
                    .toList());
            signature.add(scaled.clauses().weightsOf(member));
        }
        return signature;
    }
}
