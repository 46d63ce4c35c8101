package org.facw.cli.internal;

import java.io.IOException;
import java.util.List;
import org.facw.checker.internal.result.Outcome;
import picocli.CommandLine;
import picocli.CommandLine.Help;

/** The entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Looking for Groovy would open every jar, and no option is a date.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.exit(run(List.of(arguments), Console.ofProcess()));
  }

  /** Runs one command line and gives its exit code. Nothing escapes as an exception. */
  public static int run(List<String> arguments, Console console) {
    Outcome outcome;
    try {
      outcome = execute(arguments, console);
    } catch (IOException | RuntimeException | Error failure) {
      outcome = Failures.report(failure, console);
    }
    if (console.out().checkError()) {
      console.tell("facw: cannot write to standard output");
      outcome = outcome.and(Outcome.ERROR);
    }
    return exitCode(outcome);
  }

  private static Outcome execute(List<String> arguments, Console console) throws IOException {
    CommandLine line = Commands.parserFor(arguments);
    line.setOut(console.out()).setColorScheme(Help.defaultColorScheme(console.ansi()));
    CommandLine.ParseResult parsed = line.parseArgs(arguments.toArray(String[]::new));
    if (CommandLine.printHelpIfRequested(parsed)) {
      return Outcome.PASS;
    }
    if (!parsed.hasSubcommand()) {
      console.tell(line.getUsageMessage(Help.Ansi.OFF));
      return Outcome.ERROR;
    }
    return ((Subcommand) parsed.subcommand().commandSpec().userObject()).run(console);
  }

  private static int exitCode(Outcome outcome) {
    return switch (outcome) {
      case PASS -> 0;
      case FAIL -> 1;
      case ERROR -> 2;
      case UNDECIDED -> 3;
      case FAULT -> 4;
    };
  }
}
