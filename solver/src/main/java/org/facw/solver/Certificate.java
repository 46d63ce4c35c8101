package org.facw.solver;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import org.facw.model.FuzzySet;
import org.facw.model.Grade;
import org.facw.model.Symbols;
import org.facw.model.WordAutomaton;

/**
 * A proof of bounds on an automaton's independence degree, which {@link CertificateChecker} checks
 * with no search.
 *
 * @param automaton the {@link #fingerprint} of the automaton that it is about
 * @param states that automaton's states; claims refer to them by their place in this list
 * @param witness a string that drifts by exactly the lower bound; empty if that is zero
 * @param corners the inclusions of cuts behind the upper bound
 */
public record Certificate(
    String automaton,
    List<String> states,
    Bounds degree,
    List<String> witness,
    List<Corner> corners) {
  public Certificate {
    states = List.copyOf(states);
    witness = List.copyOf(witness);
    corners = List.copyOf(corners);
  }

  /** Which of the two languages is held to rise only so far over the other. */
  public enum Rising {
    DESIGNED,
    EXTENDED
  }

  /**
   * Every string that the rising language grades at least {@code above} gets at least {@code floor}
   * from the other one.
   *
   * @param reversed whether the claims are about the reversed automata
   * @param claims the invariant that proves it
   */
  public record Corner(
      Rising rising, Grade above, Grade floor, boolean reversed, List<Claim> claims) {
    public Corner {
      claims = List.copyOf(claims);
    }
  }

  /**
   * Whatever one of the states {@code each} accepts in the rising language's cut, one of the states
   * {@code some} accepts in the other's.
   */
  public record Claim(BitSet each, BitSet some) {
    public Claim {
      each = (BitSet) each.clone();
      some = (BitSet) some.clone();
    }

    @Override
    public BitSet each() {
      return (BitSet) each.clone();
    }

    @Override
    public BitSet some() {
      return (BitSet) some.clone();
    }
  }

  /**
   * A SHA-256 digest of the names and grades, whatever their order. It tells which automaton a
   * certificate is meant for; the proof does not rest on it.
   */
  public static String fingerprint(WordAutomaton automaton) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException missing) {
      throw new IllegalStateException("every Java runtime has SHA-256", missing);
    }
    BiConsumer<String, FuzzySet> add =
        (label, set) -> {
          StringBuilder line = new StringBuilder(label);
          new TreeMap<>(set.grades())
              .forEach(
                  (name, grade) ->
                      line.append(counted(name)).append(grade.billionths()).append(';'));
          digest.update(line.append('\n').toString().getBytes(StandardCharsets.UTF_8));
        };
    add.accept("initial", automaton.frame().initial());
    add.accept("final", automaton.frame().finals());
    new TreeMap<>(automaton.vocabulary().meanings())
        .forEach(
            (word, meaning) -> add.accept("word" + counted(word), meaning.image(Symbols::key)));
    for (String state : new TreeSet<>(automaton.states())) {
      add.accept("state" + counted(state), FuzzySet.EMPTY);
      new TreeMap<>(automaton.transitions().from(state))
          .forEach((word, targets) -> add.accept("rule" + counted(word), targets));
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** A name behind its length, so that no name can pass for punctuation. */
  private static String counted(String name) {
    return name.length() + ":" + name;
  }
}
