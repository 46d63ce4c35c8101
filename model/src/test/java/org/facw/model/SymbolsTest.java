package org.facw.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolsTest {
  @ParameterizedTest
  @CsvSource({"1, 1.0", "07, 7", "100, 1e2", "-0, 0.00", ".5, +0.50", "low, low"})
  void match(String one, String other) {
    assertThat(Symbols.key(one)).isEqualTo(Symbols.key(other));
  }

  @ParameterizedTest
  @CsvSource({"1, 10", "1, -1", "low, Low", "0x1, 1", "١, 1"})
  void differ(String one, String other) {
    assertThat(Symbols.key(one)).isNotEqualTo(Symbols.key(other));
  }

  @Test
  void onlyDecimalsHaveValues() {
    assertThat(Symbols.value("2.5")).contains(new BigDecimal("2.5"));
    assertThat(Stream.of("", ".", "NaN", "1e99999999999").map(Symbols::value))
        .containsOnly(Optional.empty());
  }

  @Test
  void anExactSpellingWinsOverAnEqualValue() {
    assertThat(Stream.of("1", "1.0", "1.00", "2").map(Symbols.spelledLike(List.of("1", "1.0"))))
        .containsExactly("1", "1.0", "1", "2");
  }
}
