package org.facw.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.facw.generators.Generators;
import org.facw.generators.Size;
import org.facw.model.Arc;
import org.facw.model.BruteForce;
import org.facw.model.Grade;
import org.facw.model.Preservation;
import org.facw.model.Violation;
import org.facw.model.WordAutomaton;
import org.facw.solver.Certificate.Claim;
import org.facw.solver.Certificate.Corner;
import org.facw.solver.Certificate.Rising;

class CertificateProperties {
  @Provide
  Arbitrary<WordAutomaton> automata() {
    return Arbitraries.oneOf(
        Generators.wordAutomata(Size.SMALL),
        Generators.normalAutomata(Size.SMALL),
        Generators.wordAutomata(Size.SMALL).filter(CertificateProperties::weakensARule),
        Generators.chainAutomata());
  }

  /** Only then can the designed language rise over the extended one. */
  private static boolean weakensARule(WordAutomaton automaton) {
    return Preservation.violations(automaton).stream().anyMatch(Violation.Capped.class::isInstance);
  }

  static Certificate certificateOf(WordAutomaton automaton) {
    return Solver.certify(automaton, EngineChoice.EXACT, Deadline.never(), bounds -> {})
        .certificate();
  }

  @Property
  void everyDecidedModelVerifies(@ForAll("automata") WordAutomaton automaton) {
    Certificate certificate = certificateOf(automaton);

    assertThat(certificate.degree())
        .isEqualTo(Bounds.exactly(BruteForce.degree(automaton).value()));
    assertThat(CertificateChecker.flaw(automaton, certificate)).isEmpty();
    for (Rising way : Rising.values()) {
      ExactDegreeProperties.occurs(
          "a corner for " + way,
          certificate.corners().stream().anyMatch(corner -> corner.rising() == way));
    }
  }

  /**
   * The forger's witness is real and its corners claim just what is needed, so only the invariants
   * can give it away.
   */
  @Property
  void aWrongDegreeNeverVerifiesHoweverTheRestIsAltered(
      @ForAll("automata") WordAutomaton automaton, @ForAll long seed) {
    Random random = new Random(seed);
    Certificate honest = certificateOf(automaton);
    for (int attempt = 0; attempt < 20; attempt++) {
      List<String> witness =
          Stream.generate(() -> pick(automaton.letters(), random))
              .limit(random.nextInt(3))
              .toList();
      Grade claimed =
          random.nextInt(4) > 0 ? automaton.drift(witness) : someGrade(automaton, random);
      List<Corner> corners = new ArrayList<>(honest.corners());
      for (Rising way : Rising.values()) {
        corners.add(
            new Corner(
                way,
                new Grade(1),
                Grade.ONE,
                random.nextBoolean(),
                random.nextBoolean() ? List.of() : List.of(randomClaim(automaton, random))));
      }
      corners.replaceAll(
          corner -> random.nextInt(3) == 0 ? corner : altered(corner, automaton, random));
      corners.removeIf(corner -> random.nextInt(3) == 0);
      Certificate forged =
          new Certificate(
              honest.automaton(), honest.states(), Bounds.exactly(claimed), witness, corners);

      assertThat(
              CertificateChecker.flaw(automaton, forged).isPresent()
                  || forged.degree().equals(honest.degree()))
          .as("%s", forged)
          .isTrue();
    }
  }

  @Property
  void aCertificateDoesNotCarryOverToAModelOfAnotherDegreeEvenWithItsFingerprint(
      @ForAll("automata") WordAutomaton automaton, @ForAll long seed) {
    Random random = new Random(seed);
    Certificate honest = certificateOf(automaton);
    for (int attempt = 0; attempt < 10; attempt++) {
      Arc change =
          new Arc(
              pick(automaton.states(), random),
              pick(automaton.letters(), random),
              pick(automaton.states(), random),
              someGrade(automaton, random));
      WordAutomaton other =
          automaton.with(automaton.frame(), automaton.transitions().with(List.of(change)));
      Certificate moved =
          new Certificate(
              Certificate.fingerprint(other),
              honest.states(),
              honest.degree(),
              honest.witness(),
              honest.corners());

      assertThat(CertificateChecker.flaw(other, honest).isEmpty())
          .isEqualTo(other.equals(automaton));
      if (CertificateChecker.flaw(other, moved).isEmpty()) {
        assertThat(Bounds.exactly(BruteForce.degree(other).value())).isEqualTo(honest.degree());
      }
    }
  }

  private static Corner altered(Corner corner, WordAutomaton automaton, Random random) {
    List<Claim> claims = new ArrayList<>(corner.claims());
    claims.removeIf(claim -> random.nextInt(8) == 0);
    claims.replaceAll(
        claim ->
            random.nextInt(8) == 0
                ? new Claim(claim.each(), randomClaim(automaton, random).some())
                : claim);
    return new Corner(
        random.nextInt(8) == 0 ? pick(List.of(Rising.values()), random) : corner.rising(),
        random.nextBoolean() ? corner.above() : someGrade(automaton, random),
        random.nextBoolean() ? corner.floor() : someGrade(automaton, random),
        corner.reversed() ^ random.nextInt(8) == 0,
        claims);
  }

  private static Claim randomClaim(WordAutomaton automaton, Random random) {
    Supplier<BitSet> states =
        () -> BitSet.valueOf(new long[] {random.nextLong(1L << automaton.states().size())});
    return new Claim(states.get(), states.get());
  }

  private static Grade someGrade(WordAutomaton automaton, Random random) {
    return pick(
        Stream.concat(
                Stream.of(Grade.ZERO, Grade.ONE),
                automaton.transitions().arcs().stream().map(Arc::grade))
            .toList(),
        random);
  }

  private static <T> T pick(List<T> items, Random random) {
    return items.get(random.nextInt(items.size()));
  }
}
