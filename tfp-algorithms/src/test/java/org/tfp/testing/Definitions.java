package org.tfp.testing;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tfp.problem.Instance;
import org.tfp.problem.Request;
import org.tfp.problem.TeamRule;
import org.tfp.problem.TeamSizes;

/** What the sizes, rules and requests mean, written from their definitions and sharing no code with the product. */
public final class Definitions {
    private final Instance instance;
    private final int people;

    public Definitions(Instance instance) {
        this.instance = instance;
        people = instance.people().size();
    }

    /** The seats in every team. */
    public int seats() {
        if (instance.sizes() instanceof TeamSizes.Range range) {
            return range.max();
        }
        return instance.sizes() instanceof TeamSizes.Listed listed
                ? Collections.max(listed.sizes())
                : (int) Math.ceil((double) people / evenCount());
    }

    public boolean allowsSize(int size) {
        if (instance.sizes() instanceof TeamSizes.Range range) {
            return size >= range.min() && size <= range.max();
        }
        return instance.sizes() instanceof TeamSizes.Listed listed
                ? listed.sizes().contains(size)
                : Math.abs(size - (double) people / evenCount()) < 1;
    }

    /** Whether teams of these sizes, each allowed by itself, may stand together. */
    public boolean allowsSizes(List<Integer> sizes) {
        if (instance.sizes() instanceof TeamSizes.Range range) {
            return range.teams().orElse(sizes.size()) == sizes.size();
        }
        return instance.sizes() instanceof TeamSizes.Listed listed
                ? listed.sizes().stream()
                        .sorted()
                        .toList()
                        .equals(sizes.stream().sorted().toList())
                : sizes.size() == evenCount();
    }

    public boolean isLegal(List<String> team) {
        return allowsSize(team.size()) && instance.rules().stream().allMatch(rule -> keeps(rule, team));
    }

    public int breaches(List<String> team) {
        return (int) instance.requests().stream()
                .mapToLong(request -> breaches(request, team))
                .sum();
    }

    private int evenCount() {
        return instance.sizes() instanceof TeamSizes.AtMost most
                ? (int) Math.ceil((double) people / most.size())
                : ((TeamSizes.Count) instance.sizes()).teams();
    }

    private long breaches(Request request, List<String> team) {
        if (request instanceof Request.WishesEach each) {
            return team.stream()
                    .filter(person -> {
                        List<String> wishes = each.wishes().getOrDefault(person, List.of());
                        return count(wishes, team) < Math.min(each.count(), wishes.size());
                    })
                    .count();
        }
        if (request instanceof Request.Avoid avoid) {
            return team.stream()
                    .mapToLong(person -> count(avoid.avoided().getOrDefault(person, List.of()), team))
                    .sum();
        }
        if (request instanceof Request.NewTeammates fresh) {
            return fresh.earlier().teams().stream()
                    .mapToLong(earlier -> count(earlier, team))
                    .map(met -> met * (met - 1) / 2)
                    .sum();
        }
        return keeps(((Request.Prefer) request).rule(), team) ? 0 : 1;
    }

    private boolean keeps(TeamRule rule, List<String> team) {
        if (rule instanceof TeamRule.Quota quota) {
            return count(quota.members(), team) >= quota.quota() && count(quota.members(), team) <= quota.cap();
        }
        if (rule instanceof TeamRule.Spread spread) {
            boolean bySize =
                    instance.sizes() instanceof TeamSizes.Range || instance.sizes() instanceof TeamSizes.Listed;
            return spread.groups().values().stream().allMatch(group -> {
                double share =
                        bySize ? (double) (group.size() * team.size()) / people : (double) group.size() / evenCount();
                return count(group, team) >= Math.floor(share) && count(group, team) <= Math.ceil(share);
            });
        }
        if (rule instanceof TeamRule.NeverAlone neverAlone) {
            return count(neverAlone.members(), team) != 1;
        }
        if (rule instanceof TeamRule.Together together) {
            return team.containsAll(together.members()) || Collections.disjoint(team, together.members());
        }
        if (rule instanceof TeamRule.Apart apart) {
            return count(apart.members(), team) < 2;
        }
        if (rule instanceof TeamRule.Lock lock) {
            List<List<String>> present = lock.teams().values().stream()
                    .filter(locked -> count(locked, team) > 0)
                    .toList();
            return present.size() < 2 && present.stream().allMatch(team::containsAll);
        }
        if (rule instanceof TeamRule.TogetherBy by) {
            return by.groups().values().stream()
                    .allMatch(group -> team.containsAll(group) || Collections.disjoint(team, group));
        }
        if (rule instanceof TeamRule.Within within) {
            List<BigDecimal> values = team.stream()
                    .filter(within.values()::containsKey)
                    .map(within.values()::get)
                    .toList();
            return values.isEmpty()
                    || Collections.max(values).subtract(Collections.min(values)).compareTo(within.width()) <= 0;
        }
        if (rule instanceof TeamRule.Busy busy) {
            Set<String> free = new HashSet<>();
            busy.values().values().forEach(free::addAll);
            team.forEach(person -> busy.values().getOrDefault(person, List.of()).forEach(free::remove));
            return free.size() >= busy.least();
        }
        return rule instanceof TeamRule.Common common
                ? shares(common, team)
                : isBalanced((TeamRule.Balance) rule, team);
    }

    private static boolean shares(TeamRule.Common rule, List<String> team) {
        return team.stream()
                .map(person -> rule.values().getOrDefault(person, List.of()))
                .filter(values -> !values.isEmpty())
                .reduce((some, others) -> some.stream().filter(others::contains).toList())
                .map(shared -> shared.size() >= rule.least())
                .orElse(true);
    }

    // |teamSum / teamCount - classSum / classCount| <= tolerance, with the divisions multiplied out.
    private static boolean isBalanced(TeamRule.Balance rule, List<String> team) {
        List<BigDecimal> inTeam = team.stream()
                .filter(rule.values()::containsKey)
                .map(rule.values()::get)
                .toList();
        BigDecimal teamCount = BigDecimal.valueOf(inTeam.size());
        BigDecimal classCount = BigDecimal.valueOf(rule.values().size());
        BigDecimal teamSum = inTeam.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal classSum = rule.values().values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal difference = teamSum.multiply(classCount).subtract(classSum.multiply(teamCount));
        return difference.abs().compareTo(rule.tolerance().multiply(teamCount).multiply(classCount)) <= 0;
    }

    private static long count(List<String> members, List<String> team) {
        return team.stream().filter(members::contains).count();
    }
}
