package org.tfp.internal.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import org.tfp.generator.Generator;
import org.tfp.generator.PreferenceModel;
import org.tfp.internal.run.Run;
import org.tfp.testing.Trial;

class SchedulerTest {
    private static final long STEP = 10_000;

    @Example
    void tasksGetWorkByTheirOutlookFromFirstToLastAndAlwaysInTheSameOrder() {
        String turns = turns();
        long bright = turns.chars().filter(name -> name == 'b').count();
        assertThat((double) bright / (turns.length() - bright)).isBetween(7.0, 9.0);
        assertThat(turns.substring(0, 100)).contains("f");
        assertThat(turns.substring(turns.length() - 3000)).contains("f");
        assertThat(turns()).isEqualTo(turns);
    }

    @Example
    void neverRunsMoreThreadsThanCoresAndStartsATaskOnlyWhenItIsReady() {
        Scheduler scheduler = new Scheduler(run(), 2);
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        List<Task> busy = IntStream.range(0, 4)
                .<Task>mapToObj(
                        number -> turn -> IntStream.range(0, 200 + number).forEach(step -> {
                            most.accumulateAndGet(running.incrementAndGet(), Math::max);
                            LockSupport.parkNanos(50_000);
                            running.decrementAndGet();
                            turn.pass();
                        }))
                .toList();
        busy.forEach(task -> scheduler.add(task, () -> true));
        AtomicBoolean cameLast = new AtomicBoolean();
        scheduler.add(turn -> cameLast.set(busy.stream().allMatch(scheduler::hasEnded)), () -> busy.stream()
                .allMatch(scheduler::hasEnded));
        scheduler.add(
                turn -> {
                    throw new AssertionError("never ready");
                },
                () -> false);
        scheduler.run();
        assertThat(most).hasValueBetween(1, 2);
        assertThat(cameLast).isTrue();
    }

    @Example
    void aFailureEndsTheOtherTasksAndReachesTheCaller() {
        Scheduler scheduler = new Scheduler(run(), 1);
        AtomicBoolean ended = new AtomicBoolean();
        scheduler.add(
                turn -> {
                    while (!ended.get()) {
                        ended.set(turn.spend(STEP));
                    }
                },
                () -> true);
        scheduler.add(
                turn -> {
                    throw new IllegalStateException("broken");
                },
                () -> true);
        assertThatThrownBy(scheduler::run).hasMessage("broken");
        assertThat(ended).isTrue();
    }

    @Example
    void aSearchThatIsLeftOneCoreKeepsToItsFirstThread() {
        Run run = run();
        Scheduler scheduler = new Scheduler(run, 2);
        Set<Thread> begun = ConcurrentHashMap.newKeySet();
        Map<Thread, Integer> steps = new ConcurrentHashMap<>();
        AtomicBoolean crowded = new AtomicBoolean();
        scheduler.addSearch(
                turn -> {
                    begun.add(Thread.currentThread());
                    do {
                        LockSupport.parkNanos(50_000);
                        if (crowded.get() && steps.merge(Thread.currentThread(), 1, Integer::sum) == 2000) {
                            run.clock().stop();
                        }
                    } while (!turn.spend(STEP));
                },
                () -> true);
        // It never reports, and so keeps its core.
        scheduler.addOnce(
                turn -> {
                    crowded.set(true);
                    while (!run.isOver()) {
                        LockSupport.parkNanos(50_000);
                    }
                },
                () -> begun.size() == 2);
        scheduler.run();
        assertThat(steps.values().stream().mapToInt(count -> count).sum()).isLessThan(3000);
    }

    private static String turns() {
        Run run = run();
        StringBuffer turns = new StringBuffer();
        Scheduler scheduler = new Scheduler(run, 1);
        for (Outlook outlook : List.of(Outlook.BRIGHT, Outlook.FAIR)) {
            scheduler.add(
                    turn -> {
                        turn.expect(outlook);
                        while (!turn.spend(STEP)) {
                            if (turns.append(outlook == Outlook.BRIGHT ? 'b' : 'f')
                                            .length()
                                    == 40_000) {
                                run.clock().stop();
                            }
                        }
                    },
                    () -> true);
        }
        scheduler.run();
        return turns.toString();
    }

    private static Run run() {
        return Trial.of(new Generator(PreferenceModel.G1, 8, 4, 25).instance(1), 0.5).run;
    }
}
