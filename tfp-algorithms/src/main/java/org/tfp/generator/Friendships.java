package org.tfp.generator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A made-up friendship network. People stand in a ring, in random order, and runs of neighbours are circles. */
final class Friendships {
    private static final int SMALLEST_CIRCLE = 4;
    private static final int LARGEST_CIRCLE = 12;
    private static final int NEARBY = 30;
    private static final int MOST_WISHES = 5;
    private static final int MOST_DRAWS = 200;

    private static final double SILENT = 0.08;
    private static final double POPULAR = 0.05;
    private static final double APPEAL_OF_THE_REST = 0.2;

    // With the silent ones, this makes three wishes a head.
    private static final double ANOTHER_WISH = 0.565;

    private static final double RETURNED = 0.3;
    private static final double IN_CIRCLE = 0.75;
    private static final double IN_CIRCLE_OR_NEARBY = 0.93;

    private final int people;
    private final Random random;

    // All by place in the ring.
    private final int[] circleStart;
    private final int[] circleSize;
    private final boolean[] popular;
    private final List<List<Integer>> wishes = new ArrayList<>();
    private final List<List<Integer>> admirers = new ArrayList<>();

    private Friendships(int people, Random random) {
        this.people = people;
        this.random = random;
        circleStart = new int[people];
        circleSize = new int[people];
        popular = new boolean[people];
        int start = 0;
        int size = 0;
        for (int place = 0; place < people; place++) {
            if (place == start + size) {
                start = place;
                size = Math.min(people - start, SMALLEST_CIRCLE + random.nextInt(LARGEST_CIRCLE - SMALLEST_CIRCLE + 1));
            }
            circleStart[place] = start;
            circleSize[place] = size;
            popular[place] = random.nextDouble() < POPULAR;
            wishes.add(new ArrayList<>());
            admirers.add(new ArrayList<>());
        }
    }

    /** The scores, and for each person a number that their circle shares. */
    @SuppressWarnings("ArrayRecordComponent")
    record Drawn(int[][] scores, int[] circles) {}

    /** A wish scores from 1 to {@code maxUtility}, and everyone else 0. */
    static Drawn draw(int people, int maxUtility, Random random) {
        Friendships network = new Friendships(people, random);
        network.makeWishes();
        List<Integer> ring = new ArrayList<>(IntStream.range(0, people).boxed().toList());
        Collections.shuffle(ring, random);
        int[][] scores = new int[people][people];
        int[] circles = new int[people];
        for (int place = 0; place < people; place++) {
            circles[ring.get(place)] = network.circleStart[place];
            for (int friend : network.wishes.get(place)) {
                scores[ring.get(place)][ring.get(friend)] = 1 + (int) (network.strength(place, friend) * maxUtility);
            }
        }
        return new Drawn(scores, circles);
    }

    /** In rounds, so that everyone has wishes to return. */
    private void makeWishes() {
        boolean[] answers = new boolean[people];
        for (int round = 0; round < MOST_WISHES; round++) {
            for (int place = 0; place < people; place++) {
                answers[place] |= round == 0 && random.nextDouble() >= SILENT;
                if (answers[place] && (round == 0 || random.nextDouble() < ANOTHER_WISH)) {
                    wish(place);
                }
            }
        }
    }

    /** In a tiny class there may be nobody left to name. */
    private void wish(int place) {
        List<Integer> own = wishes.get(place);
        List<Integer> unreturned = admirers.get(place).stream()
                .filter(other -> !own.contains(other))
                .toList();
        boolean returns = !unreturned.isEmpty() && random.nextDouble() < RETURNED;
        double reach = random.nextDouble();
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            // A circle that is used up gives way to the people nearby.
            int friend = returns
                    ? unreturned.get(random.nextInt(unreturned.size()))
                    : someone(place, draw < MOST_DRAWS / 2 ? reach : Math.max(reach, IN_CIRCLE));
            boolean appeals = returns || popular[friend] || random.nextDouble() < APPEAL_OF_THE_REST;
            if (appeals && friend != place && !own.contains(friend)) {
                own.add(friend);
                admirers.get(friend).add(place);
                return;
            }
        }
    }

    private int someone(int place, double reach) {
        if (reach < IN_CIRCLE) {
            return circleStart[place] + random.nextInt(circleSize[place]);
        }
        return reach < IN_CIRCLE_OR_NEARBY
                ? Math.floorMod(place - NEARBY + random.nextInt(2 * NEARBY + 1), people)
                : random.nextInt(people);
    }

    /** From 0 up to 1. A returned wish is the stronger of two draws. */
    private double strength(int place, int friend) {
        double draw = random.nextDouble();
        return wishes.get(friend).contains(place) ? Math.max(draw, random.nextDouble()) : draw;
    }
}
