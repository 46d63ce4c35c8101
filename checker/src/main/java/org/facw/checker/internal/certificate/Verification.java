package org.facw.checker.internal.certificate;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.facw.checker.internal.result.Outcome;
import org.facw.formats.SourceModel;
import org.facw.model.Requirement;
import org.facw.solver.Certificate;
import org.facw.solver.CertificateChecker;

/**
 * A certificate, judged against a model.
 *
 * @param flaw what is wrong with it; empty if it proves its bounds
 */
public record Verification(SourceModel source, Certificate certificate, Optional<String> flaw) {
  public static Verification of(SourceModel source, Path certificateFile, Consumer<String> notes) {
    Certificate certificate = CertificateReader.read(certificateFile, notes);
    return new Verification(
        source,
        certificate,
        CertificateChecker.flaw(source.model().automaton().overWords(), certificate));
  }

  public Outcome outcome() {
    return flaw.isEmpty() ? Outcome.PASS : Outcome.FAIL;
  }

  /** The names of the model's requirements: a certificate is about the degree alone. */
  public List<String> requirementsLeftOut() {
    return source.model().requirements().stream().map(Requirement::name).toList();
  }
}
