package org.tfp.generator;

import org.tfp.problem.Instance;
import org.tfp.problem.TeamSizes;

/** Internal: the jobs that have wishes, avoid lists and several rules at once. */
public enum WholeJob implements NamedJob {
    CAPSTONE_60,
    CAPSTONE_120,
    CAPSTONE_240,
    LAB_100,
    LAB_200,
    HACKATHON_150,
    CLASSES_75,
    CLASSES_150,
    CABINS_100,
    CABINS_200,
    TABLES_120,
    TUTORIALS_140;

    @Override
    public Instance instance(int scale, long seed) {
        return cohort(scale, seed).instance();
    }

    PlantedCohort cohort(int scale, long seed) {
        int people = people(scale);
        TeamSizes sizes =
                switch (this) {
                    case CAPSTONE_60, CAPSTONE_120, CAPSTONE_240 -> TeamSizes.between(4, 5);
                    case LAB_100, LAB_200 -> TeamSizes.atMost(4);
                    case HACKATHON_150 -> TeamSizes.between(3, 5);
                    case CLASSES_75, CLASSES_150 -> TeamSizes.atMost(25);
                    case CABINS_100 -> TeamSizes.between(8, 10);
                    case CABINS_200 -> TeamSizes.between(8, 12);
                    case TABLES_120 -> TeamSizes.atMost(8);
                    case TUTORIALS_140 -> TeamSizes.atMost(7);
                };
        PlantedCohort cohort =
                new PlantedCohort(people, sizes, Seeds.random(seed, id(scale).hashCode()));
        return switch (this) {
            case CAPSTONE_60, CAPSTONE_120 ->
                cohort.noLoneWoman().wishesEach(1).sharedTimes(1).balancedSkill("0.5");
            case CAPSTONE_240 -> cohort.wishesEach(1).sharedTimes(1).preferBalancedSkill("0.5");
            case LAB_100 -> cohort.balancedSkill("0.3");
            case LAB_200 -> cohort.wishesEach(1).sharedTimes(2);
            case HACKATHON_150 -> cohort.wishesEach(1).roles().sharedTopic();
            case CLASSES_75, CLASSES_150 ->
                cohort.spreadSex().wishesEach(1).balancedSkill("0.2").preferSpreadSupport();
            case CABINS_100, CABINS_200 -> cohort.singleSex().wishesEach(1);
            case TABLES_120 -> cohort.wishesEach(2);
            case TUTORIALS_140 -> cohort.spreadSex().wishesEach(1).sharedTimes(1);
        };
    }
}
