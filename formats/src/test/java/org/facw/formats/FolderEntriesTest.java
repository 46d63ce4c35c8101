package org.facw.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.facw.formats.internal.FolderEntries;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FolderEntriesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | a.YAML       | facw: 1~states: [a]
          true  | a.yaml       | facw: 2
          true  | a.yaml       | fcaw: 1~states: [a]
          true  | a.yml        | states: [a]~transitions: {}
          true  | a.yaml       | facw: 1~states: [a~initial: a
          true  | a.yaml       | facw:1
          true  | a.yaml       | # nothing yet
          true  | a.json       | {}
          true  | a.json       | {"facw": 1, "states": ["a"
          true  | a.json       | {"facw": 1, "results": [], "states": []}
          true  | a.yaml       | <<<<<<< ours~facw: 1
          true  | a.yaml       | heater: {states: [a], symbols: [1], transitions: {}}
          true  | a.yaml       | - {states: [a], symbols: [1], transitions: {}}
          false | flow.yaml    | order: {states: [new, paid], transitions: {}}
          true  | a.mata       | ?
          true  | a.xlsx       | damaged
          false | out.json     | {"facw": 1, "results": [{"states": 3}]}
          false | run.json     | {"facw": 1, "extended": {"grade": 1}}
          false | cut.json     | {"facw": 1, "results": [{"file":
          false | proof.json   | {"facw-certificate": 1, "states": ["a"], "words": ["w"]}
          false | ci.yml       | name: CI~on: push~jobs: {facw: {steps: []}}
          false | pods.yaml    | kind: Pod~---~kind: Service
          false | package.json | {"name": "x"}
          false | list.json    | [{"name": "Regression"}]
          false | 0f3c9d2e-1111-2222-attachment.yaml | facw: 1~states: [a]
          false | rules.csv    | from,word,to
          false | heater.fis   | [System]
          false | out.sarif    | {"runs": []}
          false | pom.xml      | <project/>
          """)
  void tellsModelsFromOtherFiles(boolean model, String name, String text) {
    assertThat(FolderEntries.isModel(Samples.write(folder, name, text.replace('~', '\n'))))
        .isEqualTo(model);
  }

  @Test
  void findsModelsInAnyEncodingAndInWorkbooks() {
    ModelFiles.write(Samples.parse(Samples.HEATER), folder.resolve("a.xlsx"));
    assertThat(FolderEntries.isModel(folder.resolve("a.xlsx"))).isTrue();
    assertThat(
            FolderEntries.isModel(
                Samples.write(
                    folder, "a.yaml", Samples.HEATER.getBytes(StandardCharsets.UTF_16LE))))
        .isTrue();
  }
}
