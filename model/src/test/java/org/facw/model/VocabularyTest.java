package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.facw.model.Fixtures.COOKER;
import static org.facw.model.Fixtures.grade;
import static org.facw.model.Fixtures.set;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VocabularyTest {
  private static final Vocabulary FLUX = COOKER.vocabulary();

  @Test
  void overlapsAreHeightsOfIntersections() {
    assertThat(FLUX.overlap("S", "M")).isEqualTo(grade(0.2));
    assertThat(FLUX.overlap("S", "L")).isEqualTo(grade(0.1));
    assertThat(FLUX.with("S", set("0.4/1")).overlap("S", "S")).isEqualTo(grade(0.4));
  }

  @Test
  void describesAnInputByItsFitToEachWord() {
    assertThat(FLUX.describe(set("0.4/2 + 0.3/3"))).isEqualTo(set("0.4/S + 0.3/M + 0.1/L"));
  }

  @Test
  void isCompleteWhenEverySymbolIsCovered() {
    Vocabulary gappy = FLUX.with("L", set("1/4"));
    assertThat(FLUX.isComplete()).isTrue();
    assertThat(gappy.isComplete()).isFalse();
    assertThat(gappy.uncovered()).containsExactly("5");
    assertThat(gappy.words()).containsExactly("S", "M", "L");
  }

  @Test
  void sameWordsIgnoreTheSpellingOfNumbers() {
    Vocabulary plain = new Vocabulary(List.of("1"), Map.of("w", set("0.5/1")));
    Vocabulary dotted = new Vocabulary(List.of("1.0"), Map.of("w", set("0.5/1.0")));
    assertThat(plain.hasSameWordsAs(dotted)).isTrue();
    assertThat(plain.hasSameWordsAs(dotted.with("w", set("0.6/1.0")))).isFalse();
    assertThat(plain.hasSameWordsAs(dotted.with("v", set("0.5/1.0")))).isFalse();
  }

  @Test
  void refusesStrangersAndRepeats() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FLUX.meaning("X"))
        .withMessage("there is no word \"X\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> FLUX.with("X", set("1/6")))
        .withMessage("there is no symbol \"6\"");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Vocabulary.singletons(List.of("1", "1")))
        .withMessage("the symbol \"1\" is declared twice");
  }
}
