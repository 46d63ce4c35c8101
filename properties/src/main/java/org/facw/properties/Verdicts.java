package org.facw.properties;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.Consumer;
import org.facw.checker.internal.algebra.Comparison;
import org.facw.checker.internal.result.ModelResult;
import org.facw.checker.internal.result.Outcome;
import org.facw.checker.internal.result.UncheckedModel;
import org.facw.reports.internal.text.CheckText;
import org.facw.reports.internal.text.PairText;
import org.facw.reports.internal.text.Style;
import org.facw.reports.internal.text.TextPage;

/** Fails a test with the text that the command line prints. Only a proved result passes. */
final class Verdicts {
  private Verdicts() {}

  static void assertPassed(ModelResult result) {
    if (result.outcome() != Outcome.PASS) {
      fail(text(result));
    }
  }

  static void assertPassed(Comparison comparison) {
    if (comparison.outcome() != Outcome.PASS) {
      fail(text(page -> new PairText(page).write(comparison)));
    }
  }

  static String text(ModelResult result) {
    return text(
        page -> {
          if (result instanceof UncheckedModel unchecked) {
            page.lines(unchecked.details());
          } else {
            new CheckText(page).model(result);
          }
        });
  }

  private static String text(Consumer<TextPage> writer) {
    StringWriter text = new StringWriter();
    writer.accept(new TextPage(new PrintWriter(text), Style.PLAIN));
    return text.toString().strip();
  }
}
