package org.tfp.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.tfp.testing.Trial;

/** The tree on a problem of its own: the highest of some numbers, with ranges of them as nodes. */
@PropertyDefaults(tries = 200, shrinking = ShrinkingMode.OFF)
class TreeTest {
    private static final class Range extends Subtree {
        final int from;
        final int to;

        Range(int from, int to, long bound) {
            this.from = from;
            this.to = to;
            this.bound = bound;
        }
    }

    private static final class Numbers implements NodeSolver<Range> {
        final int[] values;
        final Set<Integer> seen = new HashSet<>();
        final List<Long> boundsInOrder = new ArrayList<>();
        int unreadable = -1;
        int open;
        Runnable atLeaf = () -> {};

        Numbers(Random random) {
            values = random.ints(1 + random.nextInt(40), 0, 1000).toArray();
        }

        Range range(int from, int to) {
            return new Range(from, to, Arrays.stream(values, from, to).max().orElseThrow());
        }

        Tree<Range> tree(boolean depthFirst) {
            Range root = range(0, values.length);
            return depthFirst
                    ? Tree.depthFirst(root)
                    : Tree.bestFirst(root, Comparator.comparingInt(node -> node.from));
        }

        @Override
        public boolean isWanted(Range node) {
            return true;
        }

        @Override
        public boolean relax(Range node, Tree<Range>.Walk walk) {
            open++;
            boundsInOrder.add(node.bound);
            if (node.to - node.from > 1) {
                return true;
            }
            if (node.from == unreadable) {
                walk.abandon(node);
            } else {
                atLeaf.run();
                assertThat(seen.add(node.from)).isTrue();
            }
            return false;
        }

        @Override
        public void branch(Range node, Tree<Range>.Walk walk) {
            int middle = (node.from + node.to) / 2;
            List<Range> both = List.of(range(node.from, middle), range(middle, node.to));
            // Half of the branches take each way of handing over children.
            if (middle % 2 == 1) {
                walk.branch(node, both);
                return;
            }
            Children<Range> halves = Children.of(both);
            walk.branch(
                    new Children<Range>() {
                        @Override
                        public int waiting() {
                            return halves.waiting();
                        }

                        @Override
                        public Range next(boolean toKeep) {
                            return halves.next(toKeep);
                        }

                        @Override
                        public int spare() {
                            return waiting();
                        }
                    },
                    node.share);
        }

        @Override
        public void leave(Range node) {
            open--;
        }

        void assertCovers(Tree<Range> tree) {
            IntStream.range(0, values.length)
                    .filter(index -> !seen.contains(index))
                    .forEach(index -> {
                        assertThat(tree.bound()).isGreaterThanOrEqualTo(values[index]);
                        assertThat(tree.isExhausted()).isFalse();
                    });
        }
    }

    @Property(seed = "1")
    void visitsEveryLeafOnceInEitherOrder(@ForAll Random random) {
        Numbers numbers = new Numbers(random);
        boolean depthFirst = random.nextBoolean();
        Tree<Range> tree = numbers.tree(depthFirst);
        numbers.assertCovers(tree);
        numbers.atLeaf = () -> numbers.assertCovers(tree);
        tree.search(numbers, () -> false);
        assertThat(numbers.seen).hasSize(numbers.values.length);
        assertThat(numbers.open).isZero();
        assertThat(tree.isExhausted()).isTrue();
        assertThat(tree.bound()).isNegative();
        if (!depthFirst) {
            assertThat(numbers.boundsInOrder).isSortedAccordingTo(Comparator.reverseOrder());
        }
    }

    @Property(seed = "2")
    void whatIsStoppedOrAbandonedStaysInTheBound(@ForAll Random random) {
        Numbers numbers = new Numbers(random);
        numbers.unreadable = random.nextBoolean() ? random.nextInt(numbers.values.length) : -1;
        AtomicInteger pollsLeft = new AtomicInteger(random.nextInt(6 * numbers.values.length));
        Tree<Range> tree = numbers.tree(random.nextBoolean()).search(numbers, () -> pollsLeft.decrementAndGet() < 0);
        assertThat(tree.isFinished()).isTrue();
        numbers.assertCovers(tree);
        Trial.expect("stopped", pollsLeft.get() < 0, 30);
    }

    @Property(seed = "3")
    void anIdleWalkIsGivenChildrenAndNoneIsLost(@ForAll Random random) {
        Numbers numbers = new Numbers(random);
        Tree<Range> tree = numbers.tree(true);
        boolean[] helped = {false};
        numbers.atLeaf = () -> {
            numbers.assertCovers(tree);
            if (random.nextInt(3) == 0) {
                helped[0] |= tree.walk(numbers, () -> false).step();
            }
        };
        tree.search(numbers, () -> false);
        assertThat(numbers.seen).hasSize(numbers.values.length);
        assertThat(tree.isExhausted()).isTrue();
        Trial.expect("helped", helped[0], 50);
    }
}
