package org.facw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facw.cli.internal.Invocation.GAS_COOKER;
import static org.facw.cli.internal.Invocation.facw;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UsageTest {
  static Set<String> commands() {
    return Commands.parserFor(List.of()).getSubcommands().keySet();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String command) {
    String help = facw(command, "--help").exits(0).out();
    assertThat(help).startsWith("Usage: facw " + command).contains("Example:");
    assertThat(help.substring(help.indexOf("Example:"))).contains("facw " + command);
  }

  @Test
  void theUsageLineShowsARequiredOutput() {
    assertThat(facw("repair", "--help").exits(0).out()).contains("[OPTIONS] MODEL -o FILE");
    assertThat(facw("draw", "--help").exits(0).out()).contains("[OPTIONS] MODEL -o FILE");
  }

  @Test
  void helpAndCompletionKnowEveryCommand() {
    assertThat(facw("--help").exits(0).out()).contains(commands());
    assertThat(facw("completion").exits(0).out()).contains(commands()).contains("\"exact\"");
  }

  @Test
  void printsItsVersion() {
    assertThat(facw("--version").exits(0).out()).matches("facw \\d+\\.\\d+\\.\\d+\\S*\\R");
  }

  @Test
  void noCommandIsBadUsage() {
    Invocation bare = facw().exits(2);
    assertThat(bare.out()).isEmpty();
    assertThat(bare.err()).contains("Usage: facw");
  }

  @Test
  void suggestsTheCommandThatWasMeant() {
    assertThat(facw("completoin").exits(2).err())
        .contains("there is no command \"completoin\"; did you mean completion?");
  }

  @Test
  void suggestsTheOptionThatWasMeantAndNothingFarFetched() {
    assertThat(facw("check", GAS_COOKER, "--stirct").exits(2).err()).contains("mean --strict?");
    assertThat(facw("check", GAS_COOKER, "--colour").exits(2).err()).doesNotContain("you mean");
    assertThat(facw(GAS_COOKER).exits(2).err()).contains("put \"check\" before it");
  }

  @Test
  void helpIsAlsoACommand() {
    assertThat(facw("help", "check").exits(0).out()).startsWith("Usage: facw check");
    assertThat(facw("help").exits(0).out()).contains("Exit codes");
  }

  @Test
  void aSlipThatLooksLikeACallForHelpIsNoPass() {
    facw("check", GAS_COOKER, "--max-degree=0", "-html").exits(2);
    facw("-V", "check", GAS_COOKER, "--max-degree=0").exits(2);
  }
}
