package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.properties.Samples.HEATER;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.facw.model.AutomatonBuilder;
import org.facw.model.FiniteAutomaton;
import org.facw.model.FuzzySet;
import org.facw.model.Reading;
import org.facw.model.ValueAutomaton;
import org.facw.properties.guide.Heater;
import org.junit.jupiter.api.Test;

/** Controllers with faults. They are nested, so that the build does not run them on their own. */
class ConformanceTest {
  private static Optional<Throwable> failureOf(Class<? extends Conformance> controller) {
    return InnerRun.failureOf(controller, "theControllerFollowsTheModel");
  }

  static class Mistuned extends Conformance {
    Mistuned() {
      super(HEATER, Reading.VALUES);
    }

    @Override
    protected Observation observe(List<String> inputs) {
      Heater heater = new Heater(0.31);
      inputs.forEach(input -> heater.read(Integer.parseInt(input)));
      return grade(heater.on());
    }
  }

  static class Tolerated extends Mistuned {
    @Override
    protected double tolerance() {
      return 0.011;
    }
  }

  static class NotANumber extends Tolerated {
    @Override
    protected Observation observe(List<String> inputs) {
      return grade(Double.NaN);
    }
  }

  static class Misnamed extends Mistuned {
    @Override
    protected Observation observe(List<String> inputs) {
      return states(Map.of("off", 1, "ON", 0));
    }
  }

  static class Stuck extends Mistuned {
    @Override
    protected Observation observe(List<String> inputs) {
      return states(Map.of("off", 1));
    }
  }

  /** A lock that opens on one string of twelve digits, with a controller that never opens. */
  static class Lock extends Conformance {
    static final List<String> CODE = List.of("314159265358".split(""));

    Lock() {
      super(model(), Reading.DESIGNED);
    }

    private static FiniteAutomaton model() {
      AutomatonBuilder lock =
          ValueAutomaton.builder().symbols("0123456789".split("")).states("q0").initial("q0");
      for (int i = 0; i < CODE.size(); i++) {
        lock.states("q" + (i + 1)).rule("q" + i, CODE.get(i), "q" + (i + 1));
      }
      return lock.finals(FuzzySet.crisp("q" + CODE.size())).overValues();
    }

    @Override
    protected Observation observe(List<String> inputs) {
      return grade(0);
    }
  }

  @Test
  void aDifferenceShrinksToOneInput() {
    assertThat(failureOf(Mistuned.class).orElseThrow())
        .hasMessage("after [15], the grade is 0.3 in the model and 0.31 in the controller");
  }

  @Test
  void aDifferenceWithinTheTolerancePasses() {
    assertThat(failureOf(Tolerated.class)).isEmpty();
  }

  @Test
  void notANumberIsNeverWithinTheTolerance() {
    assertThat(failureOf(NotANumber.class).orElseThrow())
        .hasMessageContainingAll("after []", "NaN");
  }

  @Test
  void statesAreComparedOneByOne() {
    assertThat(failureOf(Stuck.class).orElseThrow())
        .hasMessageContaining("after [10], the state off is 0 in the model and 1");
    assertThat(failureOf(Misnamed.class).orElseThrow()).hasMessageContainingAll("ON", "[off, on]");
  }

  @Test
  void stringsFollowTheRulesToDeepStates() {
    assertThat(failureOf(Lock.class).orElseThrow())
        .hasMessageContaining("after " + Lock.CODE + ", the grade is 1");
  }
}
