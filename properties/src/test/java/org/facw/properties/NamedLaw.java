package org.facw.properties;

import io.qameta.allure.Description;
import io.qameta.allure.Feature;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.Label;
import net.jqwik.api.Property;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.HierarchyTraversalMode;

/** A labelled property of this suite. The proofs and the theory page refer to it by its label. */
public record NamedLaw(String label, String method, String section, String statement) {
  public static final List<NamedLaw> ALL =
      Stream.of(ReferenceTheoryTest.class, FalseClaimsProperties.class, SolverProperties.class)
          .flatMap(NamedLaw::in)
          .toList();

  public static NamedLaw labelled(String label) {
    return ALL.stream()
        .filter(law -> law.label.equals(label))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no law is labelled " + label));
  }

  private static Stream<NamedLaw> in(Class<?> suite) {
    return AnnotationSupport.findAnnotatedMethods(
            suite, Property.class, HierarchyTraversalMode.TOP_DOWN)
        .stream()
        .map(
            method ->
                new NamedLaw(
                    method.getAnnotation(Label.class).value(),
                    method.getName(),
                    Objects.requireNonNullElse(
                            method.getAnnotation(Feature.class), suite.getAnnotation(Feature.class))
                        .value(),
                    method.getAnnotation(Description.class).value()));
  }
}
