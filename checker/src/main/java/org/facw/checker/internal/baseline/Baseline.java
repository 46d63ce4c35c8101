package org.facw.checker.internal.baseline;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.facw.checker.internal.result.Place;

/** An earlier check, laid beside the files of this one. */
public final class Baseline {
  private final Map<Path, Entry> pairs;
  private final List<Entry> unpaired;

  private Baseline(Map<Path, Entry> pairs, List<Entry> unpaired) {
    this.pairs = pairs;
    this.unpaired = unpaired;
  }

  /** Reads a baseline for these files, or throws {@code BadInputException}. */
  public static Baseline read(Path baseline, List<Path> files, Consumer<String> notes) {
    Map<Route, Entry> entries = new LinkedHashMap<>();
    for (Entry entry : BaselineFile.read(baseline, notes)) {
      entries.merge(Route.of(entry.file()), entry, BinaryOperator.minBy(Entry.STRICTEST_FIRST));
    }
    Map<Path, Entry> pairs = Pairing.of(files, entries);
    Set<Entry> paired = new HashSet<>(pairs.values());
    if (paired.isEmpty()) {
      notes.accept(Place.shown(baseline) + ": none of these files is in the baseline");
    }
    return new Baseline(pairs, entries.values().stream().filter(e -> !paired.contains(e)).toList());
  }

  /**
   * The file's own entry. Without one, the strictest unpaired entry that it may have been moved or
   * renamed from, so that moving a model does not hide a rise. An entry with another path and
   * another model's name may be a namesake's, so it is only a suspect too.
   */
  public Precedent precedent(Path file, String modelName) {
    Entry own = pairs.get(file);
    if (own != null) {
      boolean sameName = own.name().map(modelName::equalsIgnoreCase).orElse(true);
      return precedent(own, file, sameName || hasSamePath(own, file));
    }
    String stem = stem(Route.of(file.toString()));
    return unpaired.stream()
        .filter(
            entry ->
                stem(Route.of(entry.file())).equals(stem)
                    || (entry.name().equals(Optional.of(modelName)) && !liesBeside(entry, file)))
        .min(Entry.STRICTEST_FIRST)
        .map(entry -> precedent(entry, file, false))
        .orElse(Precedent.NONE);
  }

  private static Precedent precedent(Entry entry, Path file, boolean certain) {
    return new Precedent(
        entry.degree(),
        hasSamePath(entry, file) ? Optional.empty() : Optional.of(entry.file()),
        certain);
  }

  private static boolean hasSamePath(Entry entry, Path file) {
    return Route.of(entry.file()).equals(Route.of(file.toString()));
  }

  private static String stem(Route route) {
    return route.fileName().replaceFirst("\\.[^.]*$", "");
  }

  /** Whether the entry's file is still there, which makes this one a copy and no renaming. */
  private static boolean liesBeside(Entry entry, Path file) {
    String name = entry.file().replaceFirst("(?s).*[/\\\\]", "");
    return new File(file.toAbsolutePath().toFile().getParentFile(), name).exists();
  }

  /** The files of the entries that no file was paired with. */
  public List<String> gone() {
    return unpaired.stream().map(Entry::file).toList();
  }
}
