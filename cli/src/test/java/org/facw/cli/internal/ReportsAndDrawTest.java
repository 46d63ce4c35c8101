package org.facw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.cli.internal.Invocation.GAS_COOKER;
import static org.facw.cli.internal.Invocation.ROOT;
import static org.facw.cli.internal.Invocation.facw;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportsAndDrawTest {
  @TempDir Path folder;

  @Test
  void aReportThatCannotBeWrittenIsAnErrorAndStopsNoOther() {
    Path sarif = folder.resolve("new/facw.sarif");

    Invocation check =
        facw("check", GAS_COOKER, "--engine=exact", "--json", "--junit", folder, "--sarif", sarif)
            .exits(2);

    assertThat(check.err()).contains("this is a folder");
    assertThat(check.json().at("/results/0/outcome").asText()).isEqualTo("pass");
    assertThat(sarif).content().contains("\"version\" : \"2.1.0\"");
  }

  @Test
  void someoneElsesPageStopsTheCheckBeforeItStarts() throws IOException {
    Path page = Files.writeString(folder.resolve("index.html"), "mine");

    assertThat(facw("check", GAS_COOKER, "--report", folder).exits(2).out()).isEmpty();
    assertThat(page).hasContent("mine");
  }

  @Test
  void drawWritesThePictureAskedForInTheFormatOfTheName() {
    facw("draw", GAS_COOKER, "-o", folder.resolve("states.dot")).exits(0);
    facw("draw", GAS_COOKER, "--words", "-o", folder.resolve("words.SVG")).exits(0);
    facw("draw", GAS_COOKER, "--witness", "-o", folder.resolve("steps.svg")).exits(0);

    assertThat(folder.resolve("states.dot")).content().startsWith("digraph");
    assertThat(folder.resolve("words.SVG")).content().contains("Gas cooker: words");
    assertThat(folder.resolve("steps.svg")).content().contains("step by step");
  }

  @Test
  void drawSaysWhatItCannotDrawAndWritesNothing() {
    Path svg = folder.resolve("a.svg");

    assertThat(facw("draw", GAS_COOKER, "-o", folder.resolve("a.png")).exits(2).err())
        .contains(".svg or .dot");
    assertThat(
            facw("draw", ROOT.resolve("examples/wiper.yaml"), "--witness", "-o", svg)
                .exits(2)
                .err())
        .contains("no string drifts");
    facw("draw", GAS_COOKER, "--witness", "--words", "-o", svg).exits(2);
    assertThat(folder).isEmptyDirectory();
  }
}
