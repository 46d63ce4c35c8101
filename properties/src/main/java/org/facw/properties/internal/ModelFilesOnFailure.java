package org.facw.properties.internal;

import io.qameta.allure.Allure;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.FalsifiedSample;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.facw.formats.ModelFiles;
import org.facw.generators.AutomatonPair;
import org.facw.generators.HomomorphicPair;
import org.facw.model.FiniteAutomaton;
import org.facw.model.Model;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/**
 * When a property fails on automata or models, adds the shrunk ones to its message as model files,
 * and attaches them to the Allure report if one is being written. Other properties are left alone.
 */
public final class ModelFilesOnFailure implements AroundPropertyHook {
  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    PropertyExecutionResult result = property.execute();
    if (result.status() != PropertyExecutionResult.Status.FAILED) {
      return result;
    }
    List<Model> models =
        result.shrunkSample().map(FalsifiedSample.class::cast).or(result::originalSample).stream()
            .flatMap(sample -> modelsIn(sample.parameters()))
            .toList();
    if (models.isEmpty()) {
      return result;
    }
    Throwable cause =
        result.throwable().orElseGet(() -> new AssertionError("the property is false"));
    StringBuilder message =
        new StringBuilder(
            cause instanceof AssertionError
                ? String.valueOf(cause.getMessage())
                : cause.toString());
    for (Model model : models) {
      String file = ModelFiles.toYaml(model);
      message.append("\n---\n").append(file);
      if (Allure.getLifecycle().getCurrentTestCase().isPresent()) {
        Allure.addAttachment(model.name() + ".yaml", "text/yaml", file, ".yaml");
      }
    }
    return result.mapToFailed(new AssertionFailedError(message.toString(), cause));
  }

  private static Stream<Model> modelsIn(@Nullable Object sample) {
    if (sample instanceof Model model) {
      return Stream.of(model);
    }
    if (sample instanceof FiniteAutomaton automaton) {
      return Stream.of(Model.of("counterexample", automaton));
    }
    if (sample instanceof AutomatonPair pair) {
      return Stream.of(Model.of("first", pair.first()), Model.of("second", pair.second()));
    }
    if (sample instanceof HomomorphicPair pair) {
      String map =
          pair.map().images().entrySet().stream()
              .map(entry -> entry.getKey() + "=" + entry.getValue())
              .collect(Collectors.joining(","));
      return Stream.of(
          new Model("source", "--map " + map, pair.source(), Optional.empty(), List.of()),
          Model.of("target", pair.target()));
    }
    if (sample instanceof Tuple tuple) {
      return modelsIn(tuple.items());
    }
    return sample instanceof Collection<?> parts
        ? parts.stream().flatMap(ModelFilesOnFailure::modelsIn)
        : Stream.empty();
  }
}
