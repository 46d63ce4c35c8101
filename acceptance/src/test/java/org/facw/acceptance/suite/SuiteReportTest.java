package org.facw.acceptance.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteReportTest {
  @TempDir Path results;
  @TempDir Path report;

  private void result(String name, String labels) throws IOException {
    Files.writeString(
        results.resolve(name + "-result.json"),
        """
        {"uuid": "%1$s", "historyId": "%1$s", "name": "%1$s", "status": "passed", "start": 1, "stop": 2,
         "labels": [{"name": "suite", "value": "old"},
           {"name": "testClass", "value": "org.facw.solver.internal.RaceTest"}%2$s]}
        """
            .formatted(name, labels));
  }

  /** The way to each test in the page's tree of suites. */
  private static List<String> shown(Path page) throws IOException {
    Matcher data =
        Pattern.compile("\"data/suites.json\":\"([^\"]*)\"").matcher(Files.readString(page));
    assertTrue(data.find());
    return ways(new ObjectMapper().readTree(Base64.getDecoder().decode(data.group(1)))).toList();
  }

  private static Stream<String> ways(JsonNode group) {
    return group
        .path("children")
        .valueStream()
        .flatMap(
            child -> {
              String name = child.path("name").asText();
              return child.has("children")
                  ? ways(child).map(rest -> name + " > " + rest)
                  : Stream.of(name);
            });
  }

  @Test
  void lawsGoUnderTheirSectionAndOtherTestsUnderTheirModuleOnEveryRun() throws IOException {
    result("law", ", {\"name\": \"feature\", \"value\": \"V. Consistency\"}");
    result("plain", "");
    for (int run = 0; run < 2; run++) {
      assertThat(shown(SuiteReport.write(results, report)))
          .containsExactlyInAnyOrder(
              "V. Consistency > law", "All other tests > solver > RaceTest > plain");
    }
  }

  @Test
  void noResultsMakeNoReport() {
    assertThatThrownBy(() -> SuiteReport.write(results, report))
        .hasMessageContaining("no Allure results");
    assertThat(report).isEmptyDirectory();
  }
}
