package org.facw.acceptance.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The command of the workflow in docs/ci.md, on a model before and after it gets worse. */
class WorkflowTest {
  private static final Path ROOT = Path.of(System.getProperty("facw.root"));

  @TempDir Path folder;

  private List<String> command() throws IOException {
    String command =
        Pattern.compile("(?s)bin/facw (check .*?)\\s+- name")
            .matcher(Files.readString(ROOT.resolve("docs/ci.md")))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    return Stream.of(command.split("\\s+"))
        .map(
            word ->
                word.matches("(models|out|baseline).*") ? folder.resolve(word).toString() : word)
        .toList();
  }

  @Test
  void itPassesUntilTheDegreeRisesAndThenSaysWhereInEveryReport() throws IOException {
    Path models = Files.createDirectory(folder.resolve("models"));
    String cooker =
        Files.readString(ROOT.resolve("examples/gas-cooker.yaml")).replace("max-degree: 0.1", "");
    Files.writeString(models.resolve("cooker.yaml"), cooker);
    Files.writeString(
        folder.resolve("baseline.json"),
        InProcess.facw(1, List.of("check", models.toString(), "--json")));
    InProcess.facw(0, command());

    Files.writeString(models.resolve("cooker.yaml"), cooker.replace("{2: 0.2,", "{2: 0.4,"));
    InProcess.facw(1, command());

    assertThat(folder.resolve("out/facw.xml")).content().contains("type=\"regression\"");
    assertThat(folder.resolve("out/facw.sarif")).content().contains("\"ruleId\" : \"regression\"");
    assertThat(folder.resolve("out/report/history/categories-trend.json"))
        .content()
        .contains("\"Regression\":1");
  }
}
