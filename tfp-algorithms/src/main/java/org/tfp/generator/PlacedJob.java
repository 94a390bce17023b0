package org.tfp.generator;

import org.tfp.problem.Instance;
import org.tfp.problem.InvalidProblemException;
import org.tfp.problem.Place;

/** Internal: the jobs in which people rank places. One with friends has the same choices as its twin without. */
public enum PlacedJob implements NamedJob {
    ELECTIVES_300,
    ELECTIVES_300_FRIENDS,
    THESES_150,
    THESES_150_FRIENDS,
    PROJECTS_60,
    PROJECTS_60_FRIENDS,
    PROJECTS_400,
    PROJECTS_400_FRIENDS,
    TOPICS_160,
    TOPICS_160_FRIENDS,
    SEMINARS_1500,
    SEMINARS_1500_FRIENDS;

    @Override
    public Instance instance(int scale, long seed) {
        return planted(scale, seed).instance(hasFriends());
    }

    PlantedPlaces planted(int scale, long seed) {
        int people = people(scale);
        if (people > Instance.MAX_PEOPLE) {
            throw new InvalidProblemException(id(scale) + " would have more than " + Instance.MAX_PEOPLE
                    + " people; use a scale of at most " + Instance.MAX_PEOPLE / people(1) + ", or another job");
        }
        PlantedPlaces cohort = new PlantedPlaces(
                people, Seeds.random(seed, id(scale).replace("-friends", "").hashCode()));
        return switch (this) {
            case ELECTIVES_300, ELECTIVES_300_FRIENDS ->
                cohort.places(Place.of("Elective", 1, 12), 11, 1.1).choices(3, 1.2);
            // Friends mean nothing in teams of one, so there a project takes a pair.
            case THESES_150, THESES_150_FRIENDS ->
                cohort.places(Place.of("Thesis", 1, hasFriends() ? 2 : 1), 1, 1.6)
                        .supervisors()
                        .choices(6, 0.6);
            case PROJECTS_60, PROJECTS_60_FRIENDS, PROJECTS_400, PROJECTS_400_FRIENDS ->
                cohort.places(Place.of("Project", 4, 6), 5, 1.3).someRequired().choices(5, 0.8);
            case TOPICS_160, TOPICS_160_FRIENDS ->
                cohort.places(Place.of("Topic", 3, 5).withTeams(3), 4, 1.1)
                        .registeredGroups()
                        .choices(6, 0.8);
            case SEMINARS_1500, SEMINARS_1500_FRIENDS ->
                cohort.places(Place.of("Seminar", 8, 18), 17, 1.05).choices(5, 0.6);
        };
    }

    private boolean hasFriends() {
        return name().endsWith("_FRIENDS");
    }
}
