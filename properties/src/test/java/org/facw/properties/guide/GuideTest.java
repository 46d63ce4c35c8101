package org.facw.properties.guide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.facw.properties.ModelAssertions.assertThatModel;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.facw.properties.InnerRun;
import org.junit.jupiter.api.Test;

/** Holds docs/testing.md to the classes of this package, which the build compiles and runs. */
class GuideTest {
  private static final Path PAGE = Path.of(System.getProperty("facw.root"), "docs/testing.md");
  private static final Path SOURCES = Path.of("src/test/java/org/facw/properties/guide");

  @Test
  void everyJavaBlockOfThePageIsCodeOfThisPackage() throws IOException {
    StringBuilder code = new StringBuilder();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(SOURCES)) {
      for (Path file : files) {
        code.append(squeezed(Files.readString(file)));
      }
    }
    assertThat(blocks("java"))
        .isNotEmpty()
        .allSatisfy(block -> assertTrue(code.indexOf(block) >= 0, "it is not among the sources"));
  }

  @Test
  void theWrongConjectureFailsAsThePageShows() throws IOException {
    Throwable failure =
        InnerRun.failureOf(WrongConjecture.class, "extendingOnceIsEnough").orElseThrow();
    assertThat(squeezed(failure.getMessage())).endsWith(blocks("text").get(1));
  }

  @Test
  void aFailedAssertionReadsAsThePageShows() throws IOException {
    Throwable failure =
        catchThrowable(
            () -> assertThatModel(Path.of("src/test/models/heater.yaml")).isConsistent());
    assertThat(squeezed(failure.getMessage())).contains(blocks("text").get(0));
  }

  @Test
  void theLawsRunOnAnImplementationFromAnotherPackage() {
    assertThat(InnerRun.failureOf(MyTheoryLaws.class, "theorem2")).isEmpty();
  }

  private static List<String> blocks(String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
        .matcher(Files.readString(PAGE))
        .results()
        .map(block -> squeezed(block.group(1)))
        .toList();
  }

  private static String squeezed(String text) {
    return text.replaceAll("\\s+", "");
  }
}
