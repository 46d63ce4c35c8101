package org.facw.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class WindowsArgumentsTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @Test
  void aNameOutsideTheCodePageNeverMeansAnotherFile() {
    List<String> expandedAsWildcard = List.of("check", "wiper.yaml");
    assertThat(WindowsArguments.typed(expandedAsWildcard, "check котёл.yaml", WESTERN))
        .containsExactly("check", "котёл.yaml");
  }

  @Test
  void aLetterKeepsAnAccentThatTheCodePageLacks() {
    assertThat(WindowsArguments.typed(List.of("ho.yaml"), "hő.yaml", WESTERN))
        .containsExactly("hő.yaml");
  }

  @Test
  void realWildcardsStayExpanded() {
    List<String> expanded = List.of("check", "été\\a.yaml", "été\\b.yaml");
    assertThat(WindowsArguments.typed(expanded, "check été\\*.yaml", WESTERN)).isEqualTo(expanded);
  }

  static Stream<Arguments> lines() {
    return Stream.of(
        arguments("  ж \t b  ", List.of("ж", "b")),
        arguments("\"очень малый\" b", List.of("очень малый", "b")),
        arguments("ж \"\" b", List.of("ж", "", "b")),
        arguments("--word=\"ж=very a\"", List.of("--word=ж=very a")),
        arguments("\\\\server\\ж\\ b", List.of("\\\\server\\ж\\", "b")),
        arguments("\"ж b\\\\\" c", List.of("ж b\\", "c")),
        arguments("ж\\\\\\\"b c", List.of("ж\\\"b", "c")),
        arguments("\"ж \"\"b\"\" c\"", List.of("ж \"b\" c")),
        arguments("\"𝔞 b", List.of("𝔞 b")));
  }

  @ParameterizedTest
  @MethodSource("lines")
  void splitsAsWindowsDoes(String line, List<String> typed) {
    assertThat(WindowsArguments.typed(List.of(), line, WESTERN)).isEqualTo(typed);
  }
}
