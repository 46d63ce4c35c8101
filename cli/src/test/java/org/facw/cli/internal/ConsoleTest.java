package org.facw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.facw.model.Grade;
import org.facw.solver.Bounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTest {
  private static final List<String> CHECK =
      List.of("check", Invocation.GAS_COOKER.toString(), "--engine", "exact");

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private Console console(Writer results, String terminals, Map<String, String> environment) {
    return Console.of(new PrintWriter(results), new PrintWriter(err), terminals, 80, environment);
  }

  @ParameterizedTest
  @CsvSource({
    "'out,err', NO_COLOR, '', true",
    "'out,err', NO_COLOR, 1, false",
    "'out,err', TERM, dumb, false",
    "err, TERM, xterm, false"
  })
  void coloursOnlyATerminalThatWantsIt(
      String terminals, String name, String value, boolean colour) {
    Main.run(CHECK, console(out, terminals, Map.of(name, value)));
    assertThat(out.toString().contains("\u001b[32m")).isEqualTo(colour);
  }

  @Test
  void progressShowsTheBoundsAndLeavesNothingBehind() {
    try (ProgressLine line = console(out, "err", Map.of()).progress("degree")) {
      line.accept(new Bounds(Grade.of(0.1), Grade.of(0.4)));
      line.draw();
    }
    assertThat(err.toString()).contains("degree: between 0.1 and 0.4").endsWith("\r\u001b[K");
    assertThat(out.toString()).isEmpty();
  }

  @Test
  void aResultThatCannotBeWrittenIsNoPass() throws IOException {
    Writer closed = Writer.nullWriter();
    closed.close();
    assertThat(Main.run(CHECK, console(closed, "", Map.of()))).isEqualTo(2);
    assertThat(err.toString()).contains("cannot write to standard output");
  }

  @Test
  void aFaultOfOurOwnIsExitFourWithNoStackTrace() {
    Writer faulty =
        new StringWriter() {
          @Override
          public void write(String text, int offset, int length) {
            throw new IllegalStateException("unforeseen");
          }
        };
    assertThat(Main.run(CHECK, console(faulty, "", Map.of()))).isEqualTo(4);
    assertThat(err.toString()).contains("a fault in facw itself", "unforeseen").hasLineCount(1);
  }
}
