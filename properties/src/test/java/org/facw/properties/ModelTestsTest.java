package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.facw.properties.Samples.HEATER;
import static org.facw.properties.Samples.heaterWith;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModelTestsTest {
  private static final String PASSED = "passed";

  @TempDir Path folder;

  /** Each test's message by its file's name. */
  private static Map<String, String> run(ModelTests tests) {
    Map<String, String> messages = new LinkedHashMap<>();
    for (DynamicTest test : tests) {
      Throwable failure = catchThrowable(test.getExecutable()::execute);
      if (failure != null) {
        assertThat(failure).isInstanceOf(AssertionError.class);
      }
      messages.put(
          test.getDisplayName().replaceAll(".*/", ""),
          failure == null ? PASSED : failure.getMessage());
    }
    return messages;
  }

  @Test
  void eachModelIsATestThatTellsWhyItFails() throws IOException {
    Files.copy(HEATER, folder.resolve("a.yaml"));
    heaterWith(folder, "b.yaml", "max-degree: 0.3", "max-degree: 0.2");
    heaterWith(folder, "c.yaml", "initial: off", "initial: of");
    heaterWith(folder, "d.yaml", "at-most: 0.3", "at-most: 0.1");
    Files.writeString(folder.resolve("notes.txt"), "no model");

    Map<String, String> tests = run(ModelTests.in(folder));

    assertThat(tests.keySet()).containsExactly("a.yaml", "b.yaml", "c.yaml", "d.yaml");
    assertThat(tests.get("a.yaml")).isEqualTo(PASSED);
    assertThat(tests.get("b.yaml"))
        .contains("b.yaml", "degree 0.3, allowed 0.2", "worst string   warm", "(line 12)");
    assertThat(tests.get("c.yaml")).contains("c.yaml:5:", "\"off\"");
    assertThat(tests.get("d.yaml"))
        .contains("\"warmth switches it off\"", "the string warm gets 0.3");
  }

  @Test
  void havingNothingToCheckFails() {
    assertThat(run(ModelTests.in(folder)).values()).singleElement().asString().contains("no model");
    assertThat(run(ModelTests.in(HEATER, folder.resolve("typo"))).get("typo")).contains("typo");
  }

  @Test
  void anUndecidedModelFails() {
    assertThat(run(ModelTests.in(HEATER).timeout(Duration.ofNanos(1))).get("heater.yaml"))
        .contains("undecided", "time ran out");
  }

  @Test
  void aGivenDegreeReplacesThatOfTheFile() {
    ModelTests tests = ModelTests.in(HEATER);
    assertThat(run(tests.maxDegree(0.2).strict().timeout(Duration.ofMinutes(5))).get("heater.yaml"))
        .contains("allowed 0.2");
    assertThat(run(tests)).containsEntry("heater.yaml", PASSED);
  }

  @Test
  void warningsFailOnlyWhenStrict() throws IOException {
    Path gap = heaterWith(folder, "gap.yaml", "[10, 15, 20]", "[10, 15, 20, 25]");
    assertThat(run(ModelTests.in(gap))).containsEntry("gap.yaml", PASSED);
    assertThat(run(ModelTests.in(gap).strict().maxDegree(1)).get("gap.yaml"))
        .contains("uncovered-symbol");
  }

  @Test
  void aDegreeAboveTheBaselineFails() throws IOException {
    Path model = Files.copy(HEATER, folder.resolve("heater.yaml"));
    Path baseline =
        Files.writeString(
            folder.resolve("baseline.json"),
            """
        {"facw": 1, "results": [{"file": "heater.yaml", "name": "Heater", "outcome": "pass",
          "degree": {"lower": 0.1, "upper": 0.1, "allowed": 0.3}}]}
        """);
    assertThat(run(ModelTests.in(model).baseline(baseline).strict()).get("heater.yaml"))
        .contains("rose from 0.1 to 0.3");
    assertThatThrownBy(() -> run(ModelTests.in(model).baseline(folder.resolve("lost.json"))))
        .hasMessageContaining("lost.json");
  }

  @Test
  void refusesImpossibleOptions() {
    assertThatThrownBy(() -> ModelTests.in(HEATER).maxDegree(10)).hasMessageContaining("[0, 1]");
    assertThatThrownBy(() -> ModelTests.in(HEATER).timeout(Duration.ZERO))
        .hasMessageContaining("positive");
  }
}
