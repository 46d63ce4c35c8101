package org.facw.generators.internal;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.FalsifiedSample;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * jqwik has no setting for a default seed, so this hook provides one. It does nothing unless the
 * system property {@code facw.seed} is set. Then each property without a seed of its own takes that
 * one, and reports its seed and tries in one line, and to Allure where that is present.
 */
public final class BuildSeed implements AroundPropertyHook {
  private static final int USUAL_TRIES = 200;

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  /** Outermost, so that the line tells the final outcome. */
  @Override
  public int aroundPropertyProximity() {
    return -1_000;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    String buildSeed = System.getProperty("facw.seed", "");
    if (buildSeed.isEmpty()) {
      return property.execute();
    }
    String seed = context.attributes().seed().orElse(buildSeed);
    context.attributes().setSeed(seed);
    context.attributes().tries().map(BuildSeed::scaled).ifPresent(context.attributes()::setTries);
    PropertyExecutionResult result = property.execute();
    if (Arrays.stream(context.targetMethod().getParameters())
        .anyMatch(parameter -> parameter.isAnnotationPresent(ForAll.class))) {
      report(context, seed, result);
    }
    return result;
  }

  /** A property that states its own tries keeps its proportion to the build's. */
  private static int scaled(int tries) {
    long scaled =
        (long) tries * Integer.getInteger("jqwik.tries.default", USUAL_TRIES) / USUAL_TRIES;
    return (int) Math.max(1, Math.min(Integer.MAX_VALUE, scaled));
  }

  private static void report(
      PropertyLifecycleContext context, String seed, PropertyExecutionResult result) {
    boolean failed = result.status() == PropertyExecutionResult.Status.FAILED;
    System.out.printf(
        "%s.%s: %d tries, seed %s%s%n",
        context.containerClass().getSimpleName(),
        context.targetMethod().getName(),
        result.countTries(),
        seed,
        failed ? ", FAILED" : "");
    if (failed) {
      result
          .shrunkSample()
          .map(FalsifiedSample.class::cast)
          .or(result::originalSample)
          .ifPresent(BuildSeed::print);
    }
    if (BuildSeed.class.getResource("/io/qameta/allure/Allure.class") != null) {
      AllureParameters.add(seed, result.countTries());
    }
  }

  private static void print(FalsifiedSample sample) {
    sample.parameters().forEach(parameter -> System.out.println("  sample: " + parameter));
    sample.footnotes().forEach(footnote -> System.out.println("  note: " + footnote));
  }
}
