package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.model.Fixtures.string;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StringPatternTest {
  private static final StringPattern A = new StringPattern.OneOf(Set.of("a"));
  private static final StringPattern B = new StringPattern.OneOf(Set.of("b"));
  private static final StringPattern NOTHING = new StringPattern.Sequence(List.of());

  /** The matches among the strings of a and b of up to three letters, without spaces. */
  private static List<String> matches(StringPattern pattern) {
    return IntStream.rangeClosed(0, 3)
        .boxed()
        .flatMap(length -> Enumeration.strings(List.of("a", "b"), length).stream())
        .filter(pattern::matches)
        .map(string -> String.join("", string))
        .toList();
  }

  private static StringPattern repeat(StringPattern body, int min, int max) {
    return new StringPattern.Repeat(body, min, OptionalInt.of(max));
  }

  @Test
  void sequencesAndChoices() {
    assertThat(matches(NOTHING)).containsExactly("");
    assertThat(matches(new StringPattern.Sequence(List.of(B, new StringPattern.Any()))))
        .containsExactly("ba", "bb");
    assertThat(matches(new StringPattern.Choice(List.of(B, NOTHING)))).containsExactly("", "b");
    assertThat(matches(new StringPattern.Choice(List.of()))).isEmpty();
  }

  @Test
  void repetitionsKeepToTheirCounts() {
    assertThat(matches(repeat(A, 0, 0))).containsExactly("");
    assertThat(matches(repeat(A, 1, 2))).containsExactly("a", "aa");
    assertThat(matches(new StringPattern.Repeat(A, 2, OptionalInt.empty())))
        .containsExactly("aa", "aaa");
  }

  @Test
  void aHugeCountNeedsNoMoreRoundsThanTheStringHasLetters() {
    int most = Integer.MAX_VALUE;
    assertThat(matches(repeat(A, most, most))).isEmpty();
    assertThat(matches(repeat(repeat(A, 0, 1), most, most))).containsExactly("", "a", "aa", "aaa");
  }

  @Test
  void refusesImpossibleCounts() {
    assertThatIllegalArgumentException().isThrownBy(() -> repeat(A, -1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> repeat(A, 2, 1));
  }

  @Test
  void lettersKeepTheirOrder() {
    assertThat(new StringPattern.OneOf(new LinkedHashSet<>(string("c a d b"))).letters())
        .containsExactly("c", "a", "d", "b");
  }
}
