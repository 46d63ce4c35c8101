package org.facw.properties;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Models for the tests of the test kit. */
final class Samples {
  static final Path EXAMPLES = Path.of(System.getProperty("facw.root"), "examples");
  static final Path HEATER = Path.of("src/test/models/heater.yaml");

  private Samples() {}

  /** The heater with one piece of its text replaced, written into the folder. */
  static Path heaterWith(Path folder, String name, String piece, String replacement)
      throws IOException {
    String text = Files.readString(HEATER);
    assertThat(text).contains(piece);
    return Files.writeString(folder.resolve(name), text.replace(piece, replacement));
  }
}
