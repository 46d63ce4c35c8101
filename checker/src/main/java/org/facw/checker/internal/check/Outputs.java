package org.facw.checker.internal.check;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.facw.checker.internal.Refusal;
import org.facw.checker.internal.result.Place;
import org.facw.formats.internal.FolderEntries;

/** Keeps a check's results from replacing its inputs, as {@code check --junit *.yaml} would. */
public final class Outputs {
  private Outputs() {}

  /** Refuses an output that is a model, the baseline or another of the outputs. */
  public static void requireHarmless(List<Path> outputs, Optional<Path> baseline)
      throws IOException {
    for (int i = 0; i < outputs.size(); i++) {
      Path output = outputs.get(i);
      if (output.toFile().length() > 0 && isPlain(output) && FolderEntries.isModel(output)) {
        throw refusal(output, "it looks like a model");
      }
      if (baseline.isPresent() && same(output, baseline.get())) {
        throw refusal(output, "it is the baseline");
      }
      for (Path earlier : outputs.subList(0, i)) {
        if (isPlain(output) && same(output, earlier)) {
          throw refusal(output, "two options name it");
        }
      }
    }
  }

  /** Whether writing would replace the file, which it does not do to a device or a pipe. */
  private static boolean isPlain(Path file) {
    return Files.isRegularFile(file) || !Files.exists(file);
  }

  private static boolean same(Path one, Path other) throws IOException {
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private static Refusal refusal(Path output, String why) {
    return new Refusal(
        "will not write results to " + Place.shown(output) + ": " + why + "; name another file");
  }
}
