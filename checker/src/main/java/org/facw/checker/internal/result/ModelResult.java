package org.facw.checker.internal.result;

import java.nio.file.Path;
import java.util.List;

/** What became of one model file. */
public sealed interface ModelResult permits CheckedModel, UncheckedModel {
  /** As the user gave it, or as found under a folder that the user gave. */
  Path file();

  String name();

  /** Everything to tell the author. Whatever keeps the model from passing is among it. */
  List<Finding> findings();

  Outcome outcome();
}
