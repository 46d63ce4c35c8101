package org.facw.cli.internal;

import java.util.List;
import org.facw.checker.internal.result.Outcome;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Print a script that completes facw's commands and options in bash and zsh.",
    footer = "  source <(facw completion)")
final class CompletionCommand extends Subcommand {
  @Override
  Outcome run(Console console) {
    console.out().print(AutoComplete.bash("facw", Commands.parserFor(List.of())));
    return Outcome.PASS;
  }
}
