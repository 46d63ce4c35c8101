package org.facw.checker.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.facw.checker.internal.result.CheckedModel;
import org.facw.checker.internal.result.Finding;
import org.facw.checker.internal.result.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
  @TempDir Path folder;

  @Test
  void driftIsPlacedOnTheRuleThatLeaks() throws IOException {
    assertThat(Fixtures.check(folder, Fixtures.drifting(0.3)).findings())
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.outcome()).isEqualTo(Outcome.FAIL);
              assertThat(finding.place().line()).isEqualTo(12);
              assertThat(finding.message())
                  .isEqualTo(
                      "Independence degree 0.3, allowed 0. The string warm is accepted to 0 as"
                          + " designed, to 0.3 once words overlap. In state off, \"warm\" also"
                          + " fires the rule for \"cold\" (line 12): both cover input 1, to 0.3,"
                          + " so off -> on rises from 0 to 0.3.");
            });
  }

  @Test
  void aCappedRuleIsItsOwnCause() throws IOException {
    String capped = Fixtures.drifting(0).replace("cold: {1: 1}", "cold: {1: 0.6}");
    Finding finding = Fixtures.check(folder, capped).findings().get(0);
    assertThat(finding.place().line()).isEqualTo(12);
    assertThat(finding.message()).endsWith("above 0.6, so off -> on falls from 1 to 0.6.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "strings: warm cold, at-most: 0.1, under: designed | 12",
        "strings: cold warm, at-most: 0.1                  | 13",
        "strings: warm warm, at-most: 0.1                  | 12",
        "strings: 2 1, at-most: 0.1, under: values         | 12",
        "strings: warm, at-least: 0.5                      | 11",
        "strings: cold?, at-least: 0.5                     | 16",
      })
  void aBrokenRequirementIsPlacedOnTheRuleBehindItsWitness(String demand, int line)
      throws IOException {
    String text =
        Fixtures.drifting(0.3) + "max-degree: 1\nrequirements:\n  - {name: r, " + demand + "}\n";
    CheckedModel result = Fixtures.check(folder, text);
    assertThat(result.outcome()).isEqualTo(Outcome.FAIL);
    assertThat(result.findings())
        .filteredOn(finding -> finding.kind() == Finding.Kind.REQUIREMENT)
        .extracting(finding -> finding.place().line())
        .containsExactly(line);
  }
}
