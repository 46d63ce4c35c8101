package org.facw.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.facw.checker.internal.algebra.Derived;
import org.facw.checker.internal.result.Outcome;
import org.facw.formats.ModelFiles;
import org.facw.formats.SourceModel;
import org.facw.formats.internal.write.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code -o}, for the commands that write a model. */
final class ModelOutput {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the model here, in the format of the extension (default: print YAML).")
  @Nullable Path file;

  Outcome write(Derived derived, List<SourceModel> sources, Console console) {
    console.notes(derived.notes());
    if (file == null) {
      console.out().print(ModelFiles.toYaml(derived.model()));
    } else {
      Destination.requireFit(file, sources);
      ModelFiles.write(derived.model(), file);
    }
    return Outcome.PASS;
  }
}
