package org.tfp.problem;

import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/** How large the teams are to be. */
public sealed interface TeamSizes {
    /** As few teams as possible of at most this size, whose sizes differ by one at most. */
    static TeamSizes atMost(int size) {
        return new AtMost(size);
    }

    /** Exactly this many teams, whose sizes differ by one at most. */
    static TeamSizes ofCount(int teams) {
        return new Count(teams);
    }

    /** Any number of teams, each of {@code min} to {@code max} people. */
    static TeamSizes between(int min, int max) {
        return new Range(min, max, OptionalInt.empty());
    }

    static TeamSizes between(int min, int max, int teams) {
        return new Range(min, max, OptionalInt.of(teams));
    }

    /** Any number of teams of any size: for {@link Places}, which then decide. */
    static TeamSizes any() {
        return between(1, Instance.MAX_PEOPLE);
    }

    /** One team of each of these sizes, which must add up to the head count. */
    static TeamSizes exactly(List<Integer> sizes) {
        return new Listed(sizes);
    }

    /**
     * What this comes to for a head count.
     *
     * @throws InvalidProblemException if no teams of these sizes hold that many people
     */
    AllowedSizes forPeople(int people);

    /** See {@link #atMost}. */
    record AtMost(int size) implements TeamSizes {
        public AtMost {
            requireSize(size, Integer.MAX_VALUE);
        }

        @Override
        public AllowedSizes forPeople(int people) {
            return new Count(-Math.floorDiv(-people, size)).forPeople(people);
        }
    }

    /** See {@link #ofCount}. */
    record Count(int teams) implements TeamSizes {
        @Override
        public AllowedSizes forPeople(int people) {
            if (teams < 1 || teams > people) {
                throw new InvalidProblemException(
                        "cannot form " + teams + " teams; use a team count from 1 to " + people);
            }
            return new AllowedSizes(people / teams, -Math.floorDiv(-people, teams), teams, teams, List.of(), true);
        }
    }

    /** See {@link #between}. */
    record Range(int min, int max, OptionalInt teams) implements TeamSizes {
        public Range {
            requireSize(min, Instance.MAX_PEOPLE);
            requireSize(max, Instance.MAX_PEOPLE);
            if (min > max) {
                throw new InvalidProblemException(
                        "the team sizes run from " + min + " down to " + max + "; give the smaller size first");
            }
        }

        @Override
        public AllowedSizes forPeople(int people) {
            int fewest = -Math.floorDiv(-people, max);
            int most = people / min;
            String asked = people + " people cannot form " + (teams.isPresent() ? teams.getAsInt() + " " : "")
                    + "teams of " + min + " to " + max;
            if (fewest > most) {
                throw new InvalidProblemException(asked + "; allow sizes from " + people / fewest + " to " + max);
            }
            if (teams.orElse(fewest) < fewest || teams.orElse(most) > most) {
                throw new InvalidProblemException(asked + "; use a team count from " + fewest + " to " + most);
            }
            return new AllowedSizes(min, max, teams.orElse(fewest), teams.orElse(most), List.of(), false);
        }
    }

    /** See {@link #exactly}. */
    record Listed(List<Integer> sizes) implements TeamSizes {
        public Listed {
            sizes = List.copyOf(sizes);
            sizes.forEach(size -> requireSize(size, Instance.MAX_PEOPLE));
        }

        @Override
        public AllowedSizes forPeople(int people) {
            long seats = sizes.stream().mapToLong(size -> size).sum();
            if (seats != people) {
                throw new InvalidProblemException("the team sizes add up to " + seats + ", but there are " + people
                        + " people; give sizes that add up to " + people);
            }
            return new AllowedSizes(
                    Collections.min(sizes), Collections.max(sizes), sizes.size(), sizes.size(), sizes, false);
        }
    }

    private static void requireSize(int size, int most) {
        if (size < 1 || size > most) {
            throw new InvalidProblemException(
                    "the team size is " + size + "; use " + (size < 1 ? "1 or more" : most + " or fewer"));
        }
    }
}
