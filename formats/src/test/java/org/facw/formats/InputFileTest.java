package org.facw.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.facw.formats.internal.read.InputFile;
import org.facw.formats.internal.read.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputFileTest {
  private final Inputs inputs =
      new Inputs(
          Samples.parse(Samples.HEATER.replace("[0.5, 1, 1.5]", "[0.5, 1, 1.5, 2, 5]"))
              .automaton());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5\n1\n2\n",
        "0.50 1.0 2",
        "0.5,1,2",
        "0,5; 1; 2",
        "0,5 1 2",
        "\uFEFFValue\r\n0,5\r\n\r\n\"1\"\r\n2;\r\n",
        "# log\n0.5, 1\t2"
      })
  void readsSymbolsAsPeopleSaveThem(String text) {
    assertThat(symbols(text.getBytes(StandardCharsets.UTF_8))).containsExactly("0.5", "1", "2");
    assertThat(symbols(text.getBytes(StandardCharsets.UTF_16LE))).containsExactly("0.5", "1", "2");
  }

  @Test
  void takesALineAsOneWordIfItIsOne() {
    List<String> words = new ArrayList<>();
    Path file =
        Samples.write(
            folder,
            "in.txt",
            "very small\nsmall large\nnot large, triangle(0, 1, 2)\n\"very large\" small");
    InputFile.words(file, inputs, word -> words.add(word.name()), note -> {});
    assertThat(words)
        .containsExactly(
            "very small",
            "small",
            "large",
            "not large",
            "triangle(0, 1, 2)",
            "very large",
            "small");
  }

  @Test
  void readsAVeryLongLinePieceByPiece() {
    assertThat(symbols("1.5 2 ".repeat(50_000).getBytes(StandardCharsets.UTF_8)))
        .hasSize(100_000)
        .containsOnly("1.5", "2");
  }

  @Test
  void placesAnUnknownOrAmbiguousInput() {
    assertThat(Samples.problem(() -> symbols("1\n2 7".getBytes(StandardCharsets.UTF_8))))
        .startsWith("2:3 unknown symbol \"7\"");
    assertThat(Samples.problem(() -> symbols("1,5".getBytes(StandardCharsets.UTF_8))))
        .contains("decimal comma, or two");
  }

  private List<String> symbols(byte[] bytes) {
    List<String> symbols = new ArrayList<>();
    InputFile.symbols(Samples.write(folder, "in.txt", bytes), inputs, symbols::add, note -> {});
    return symbols;
  }
}
