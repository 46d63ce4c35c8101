package org.facw.checker.internal.certificate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.facw.generators.Generators;
import org.facw.generators.Size;
import org.facw.solver.Certificate;
import org.facw.solver.Deadline;
import org.facw.solver.EngineChoice;
import org.facw.solver.Solver;

class CertificateFileProperties {
  private Path file;

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("certificate", ".json");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Provide
  Arbitrary<Certificate> certificates() {
    return Generators.awkwardModels(Size.SMALL)
        .map(model -> model.automaton().overWords())
        .map(
            automaton ->
                Solver.certify(automaton, EngineChoice.EXACT, Deadline.never(), bounds -> {})
                    .certificate());
  }

  @Property
  void aCertificateReadsBackWhateverItsNames(@ForAll("certificates") Certificate certificate) {
    CertificateWriter.write(certificate, file);
    assertThat(CertificateReader.read(file, note -> {})).isEqualTo(certificate);
  }

  @Property
  void aSetOfStatesReadsBack(@ForAll long low, @ForAll long high) {
    BitSet states = BitSet.valueOf(new long[] {low, high});
    assertThat(StateRanges.parse(StateRanges.text(states), 128)).isEqualTo(states);
  }
}
