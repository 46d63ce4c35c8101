package org.facw.checker.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.facw.model.Grade;
import org.facw.solver.EngineChoice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class CommandLinesTest {
  @ParameterizedTest
  @ValueSource(strings = {"plain.yaml", "it's $HOME; `ls` *.yaml", "a&\"b\\n.yaml", "~", "#1"})
  void aShellReadsThePathBackUnchanged(String file) throws IOException {
    String command = CommandLines.reproduce(Path.of(file), CheckOptions.DEFAULTS);
    Process shell =
        new ProcessBuilder("sh", "-c", "facw() { printf '%s|' \"$@\"; }; " + command).start();
    assertThat(shell.getInputStream()).hasContent("check|" + file + "|");
  }

  @Test
  void repeatsEveryOptionThatAffectsTheResult() {
    CheckOptions options =
        new CheckOptions(
            Optional.of(Grade.of(0.25)),
            Duration.ofMillis(1500),
            EngineChoice.Z3,
            true,
            Optional.of(Path.of("old run.json")));
    assertThat(CommandLines.reproduce(Path.of("-m.yaml"), options))
        .isEqualTo(
            "facw check ./-m.yaml --max-degree 0.25 --baseline 'old run.json' --engine z3"
                + " --timeout 1.5 --strict");
  }
}
