package org.facw.checker.internal.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.facw.checker.internal.Refusal;
import org.facw.formats.internal.FolderEntries;

/** Finds the models that some paths stand for. */
public final class ModelSearch {
  private static final Set<String> VERSION_CONTROL = Set.of(".git", ".hg", ".svn");

  private ModelSearch() {}

  /**
   * A file to check, or a folder that gave none.
   *
   * @param trouble why the folder gave none
   */
  public record Found(Path path, Optional<String> trouble) {
    static Found file(Path file) {
      return new Found(file, Optional.empty());
    }
  }

  /** Each file that is named, and each model under a folder by name; none of them twice. */
  public static List<Found> find(List<Path> paths) {
    Map<Path, Found> found = new LinkedHashMap<>();
    for (Path path : paths) {
      for (Found one : Files.isDirectory(path) ? under(path) : List.of(Found.file(path))) {
        found.putIfAbsent(identity(one.path), one);
      }
    }
    return List.copyOf(found.values());
  }

  /** A link to a file stays a model of its own, since it may find other tables beside it. */
  private static Path identity(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      Path folder = absolute.resolveSibling("").toRealPath();
      return folder.resolve(Objects.requireNonNullElse(absolute.getFileName(), absolute));
    } catch (IOException missing) {
      return absolute;
    }
  }

  private static List<Found> under(Path folder) {
    List<Found> entries = new ArrayList<>();
    walk(folder, new HashSet<>(), entries);
    List<Found> models =
        entries.parallelStream().filter(e -> e.trouble.isPresent() || mayBeModel(e.path)).toList();
    return models.isEmpty()
        ? List.of(new Found(folder, Optional.of("there is no model in this folder")))
        : models;
  }

  private static void walk(Path folder, Set<Path> visited, List<Found> entries) {
    List<Path> children;
    try (Stream<Path> listing = Files.list(folder)) {
      if (!visited.add(folder.toRealPath())) {
        return;
      }
      children = listing.sorted(Comparator.comparing(Path::toString)).toList();
    } catch (IOException | UncheckedIOException failure) {
      IOException cause = failure instanceof IOException io ? io : new IOException(failure);
      entries.add(new Found(folder, Optional.of("cannot list it: " + Refusal.reason(cause))));
      return;
    }
    for (Path child : children) {
      if (!Files.isDirectory(child)) {
        entries.add(Found.file(withoutLeadingDot(child)));
      } else if (!VERSION_CONTROL.contains(String.valueOf(child.getFileName()))) {
        walk(child, visited, entries);
      }
    }
  }

  private static Path withoutLeadingDot(Path file) {
    return file.startsWith(".") ? file.subpath(1, file.getNameCount()) : file;
  }

  private static boolean mayBeModel(Path file) {
    try {
      return FolderEntries.isModel(file) && !awaitsOurOutput(file);
    } catch (OutOfMemoryError tooLargeToTell) {
      return true;
    }
  }

  /** The empty file that a shell makes for {@code check models --json > models/baseline.json}. */
  private static boolean awaitsOurOutput(Path file) {
    try {
      return String.valueOf(file.getFileName()).endsWith(".json")
          && Files.size(file) == 0
          && Files.isSameFile(file, Path.of("/dev/stdout"));
    } catch (IOException noSuchDevice) {
      return false;
    }
  }
}
