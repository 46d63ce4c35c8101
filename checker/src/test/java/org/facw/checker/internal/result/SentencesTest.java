package org.facw.checker.internal.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SentencesTest {
  @Test
  void aLongRunIsCountedAndAShortOneSpelledOut() {
    List<String> letters = new ArrayList<>(List.of("a", "a", "b c"));
    letters.addAll(Collections.nCopies(2_310, "a"));

    assertThat(Sentences.string(letters)).isEqualTo("a a \"b c\" a [2,310 times]");
  }

  @Test
  void aVeryLongStringSaysHowManyLettersItLeavesOut() {
    List<String> letters = new ArrayList<>(IntStream.range(0, 70).mapToObj(i -> "w" + i).toList());
    letters.addAll(35, Collections.nCopies(100, "x"));

    assertThat(Sentences.string(letters)).contains("w29 [110 more] w40").endsWith("w69");
  }
}
