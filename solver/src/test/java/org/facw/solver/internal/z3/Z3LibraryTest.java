package org.facw.solver.internal.z3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Z3LibraryTest {
  @ParameterizedTest
  @CsvSource({
    "Could not create temporary directory, java.io.tmpdir=FOLDER",
    "Failed to unpack libz3, java.io.tmpdir=FOLDER",
    "failed to map segment from shared object, java.io.tmpdir=FOLDER",
    "Operation not permitted, java.io.tmpdir=FOLDER",
    "version GLIBC_2.34 not found, not Alpine"
  })
  void aFailureToLoadIsToldWithItsCausesAndItsCure(String cause, String cure) {
    LinkageError error =
        new ExceptionInInitializerError(new IOException("loading", new IOException(cause)));

    assertThat(Z3Library.explain(error)).contains("(loading: " + cause + ")", cure);
  }
}
