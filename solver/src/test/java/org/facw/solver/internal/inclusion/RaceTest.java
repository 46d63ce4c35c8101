package org.facw.solver.internal.inclusion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.facw.solver.Deadline;
import org.facw.solver.Limit;
import org.facw.solver.internal.support.Meter;
import org.facw.solver.internal.support.Stopped;
import org.junit.jupiter.api.Test;

class RaceTest {
  private static final Inclusion FORWARD = new Inclusion.Fails(new Letters(new int[] {1}));
  private static final Inclusion BACKWARD = new Inclusion.Fails(new Letters(new int[] {2}));
  private static final int STEP = 1_000;

  private final Meter meter = new Meter(Deadline.never());

  /** Answers after so many steps, and runs the hook before the last. */
  private Lane lane(int steps, Inclusion answer, Runnable beforeLastStep) {
    Lane lane = new Lane(meter.fresh());
    return lane.enter(
        0,
        () ->
            new Contender() {
              private int left = steps;

              @Override
              public boolean isOver() {
                return left == 0;
              }

              @Override
              public void step() {
                if (--left == 0) {
                  beforeLastStep.run();
                }
                lane.meter.spend(STEP);
              }

              @Override
              public Optional<Inclusion> answer() {
                return Optional.of(answer);
              }
            });
  }

  private Lane lane(int steps, Inclusion answer) {
    return lane(steps, answer, () -> {});
  }

  private static void await(CountDownLatch latch) {
    try {
      assertThat(latch.await(1, TimeUnit.MINUTES)).isTrue();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  @Test
  void theLaneWithLessWorkWinsEvenIfItFinishesLater() {
    CountDownLatch forwardIsDone = new CountDownLatch(1);
    Inclusion answer =
        Race.run(
            lane(900, FORWARD, forwardIsDone::countDown),
            () -> lane(500, BACKWARD, () -> await(forwardIsDone)),
            Long.MAX_VALUE,
            meter);

    assertThat(answer).isSameAs(BACKWARD);
    assertThat(meter.spent()).isEqualTo(500 * STEP);
  }

  @Test
  void aTieGoesForward() {
    assertThat(Race.run(lane(500, FORWARD), () -> lane(500, BACKWARD), Long.MAX_VALUE, meter))
        .isSameAs(FORWARD);
  }

  @Test
  void anAnswerEndsALaneThatWouldRunOn() {
    assertThat(
            Race.run(
                lane(Integer.MAX_VALUE, FORWARD), () -> lane(5, BACKWARD), Long.MAX_VALUE, meter))
        .isSameAs(BACKWARD);
    assertThat(
            Race.run(
                lane(500, FORWARD), () -> lane(Integer.MAX_VALUE, BACKWARD), Long.MAX_VALUE, meter))
        .isSameAs(FORWARD);
  }

  @Test
  void aSpentBudgetIsUnknown() {
    assertThat(Race.run(lane(900, FORWARD), () -> lane(900, BACKWARD), 100 * STEP, meter))
        .isEqualTo(new Inclusion.Unknown());
  }

  @Test
  void aFailureOnTheSecondThreadReachesTheCaller() {
    Runnable full =
        () -> {
          throw new Stopped(Limit.MEMORY);
        };
    assertThat(
            Stopped.during(
                () ->
                    Race.run(
                        lane(Integer.MAX_VALUE, FORWARD),
                        () -> lane(5, BACKWARD, full),
                        Long.MAX_VALUE,
                        meter)))
        .contains(Limit.MEMORY);
  }
}
