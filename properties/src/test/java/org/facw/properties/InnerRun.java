package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.facw.formats.ModelFiles;
import org.facw.model.Model;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Event;

/** Runs one jqwik property from inside a test, to see how it ends. */
public final class InnerRun {
  private InnerRun() {}

  /** What the property failed with, or nothing if it passed. */
  public static Optional<Throwable> failureOf(Class<?> container, String property) {
    Method method =
        ReflectionSupport.findMethods(
                container,
                candidate -> candidate.getName().equals(property),
                HierarchyTraversalMode.TOP_DOWN)
            .get(0);
    PrintStream console = System.out;
    // An expected failure would look like a real one in the build's output.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    try {
      List<Event> finished =
          EngineTestKit.engine("jqwik")
              .enableImplicitConfigurationParameters(true)
              .selectors(DiscoverySelectors.selectMethod(container, method))
              .execute()
              .testEvents()
              .finished()
              .list();
      assertThat(finished).hasSize(1);
      return finished.get(0).getRequiredPayload(TestExecutionResult.class).getThrowable();
    } finally {
      System.setOut(console);
    }
  }

  /** The model files in a failure's message, read as facw reads them. */
  static List<Model> modelsIn(Throwable failure) {
    return Arrays.stream(failure.getMessage().split("\n---\n"))
        .skip(1)
        .map(text -> ModelFiles.parse(text, Path.of("found.yaml")).model())
        .toList();
  }
}
