package org.facw.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.facw.checker.internal.check.Checker;
import org.facw.checker.internal.result.CheckOptions;
import org.facw.checker.internal.result.CheckRun;
import org.facw.checker.internal.result.CheckedModel;
import org.facw.checker.internal.result.ModelResult;
import org.facw.checker.internal.result.Outcome;
import org.facw.checker.internal.result.Place;
import org.facw.checker.internal.result.Sentences;
import org.facw.model.Grade;
import org.facw.solver.EngineChoice;
import org.facw.solver.Verdict;
import org.junit.jupiter.api.Test;

class ExamplesTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("facw.root"), "examples");
  private static final Pattern ROW =
      Pattern.compile("(?m)^\\| \\[.*?]\\((.*?)\\) \\| (\\w+) \\| ([\\d.]+) \\|");

  @Test
  void everyExamplePassesAndIsWhatTheTableSays() throws IOException {
    List<String> promised =
        ROW.matcher(Files.readString(EXAMPLES.resolve("README.md")))
            .results()
            .map(row -> row.group(1) + " " + row.group(2) + " " + row.group(3))
            .toList();

    CheckRun run = Checker.check(List.of(EXAMPLES), CheckOptions.DEFAULTS);

    assertThat(run.results()).map(ModelResult::outcome).containsOnly(Outcome.PASS);
    assertThat(run.results())
        .map(result -> row((CheckedModel) result))
        .containsExactlyInAnyOrderElementsOf(promised);
  }

  private static String row(CheckedModel result) {
    return Place.shown(EXAMPLES.relativize(result.file()))
        + (" " + Sentences.id(result.consistency().verdict()) + " " + result.degree());
  }

  @Test
  void z3LeavesTheGearTrainUndecided() {
    CheckOptions options =
        new CheckOptions(
            Optional.of(Grade.ZERO),
            Duration.ofSeconds(1),
            EngineChoice.Z3,
            false,
            Optional.empty());

    CheckRun run = Checker.check(List.of(EXAMPLES.resolve("gear-train.yaml")), options);

    assertThat(run.outcome()).isEqualTo(Outcome.UNDECIDED);
    assertThat(((CheckedModel) run.results().get(0)).consistency().verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }
}
