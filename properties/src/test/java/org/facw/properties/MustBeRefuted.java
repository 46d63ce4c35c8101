package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Turns a property round: it passes only if the search finds a counterexample and shrinks it. */
class MustBeRefuted implements AroundPropertyHook {
  private static final int MOST_STATES = 3;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  /** Outside the hook that writes the model files. */
  @Override
  public int aroundPropertyProximity() {
    return -100;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyExecutionResult result = property.execute();
    if (result.originalSample().isEmpty()) {
      return result.mapToFailed(
          "no counterexample in " + result.countTries() + " tries: the harness is not searching");
    }
    if (result.originalSample().get().falsifyingError().isPresent()) {
      return result;
    }
    assertThat(InnerRun.modelsIn(result.throwable().orElseThrow()))
        .isNotEmpty()
        .allSatisfy(
            model -> assertThat(model.automaton().states()).hasSizeLessThanOrEqualTo(MOST_STATES));
    return result.mapToSuccessful();
  }
}
