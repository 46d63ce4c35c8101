package org.facw.solver.internal.z3;

import com.microsoft.z3.Native;
import java.util.Locale;
import org.facw.solver.Z3Unavailable;
import org.jspecify.annotations.Nullable;

/** Z3's native library, which is unpacked into the temporary folder and removed on exit. */
public final class Z3Library {
  // The JVM names the cause of a failed class initialisation only once, so it is kept here.
  private static @Nullable String failure;

  private Z3Library() {}

  /**
   * Loads the library unless it is loaded.
   *
   * @throws Z3Unavailable on every call, if it does not load
   */
  public static synchronized void require() {
    try {
      Native.getFullVersion();
    } catch (LinkageError error) {
      if (failure == null) {
        failure = explain(error);
      }
      throw new Z3Unavailable(failure, error);
    }
  }

  static String explain(LinkageError error) {
    StringBuilder cause = new StringBuilder();
    for (Throwable link = error; link != null; link = link.getCause()) {
      if (link.getMessage() != null) {
        cause.append(cause.isEmpty() ? "" : ": ").append(link.getMessage());
      }
    }
    return "Z3's native library does not load (" + cause + "). " + cure(cause.toString());
  }

  private static String cure(String cause) {
    String text = cause.toLowerCase(Locale.ROOT);
    if (text.contains("temporary directory")
        || text.contains("failed to unpack")
        || text.contains("failed to map segment")
        || text.contains("not permitted")) {
      return "It is unpacked into "
          + System.getProperty("java.io.tmpdir")
          + ", which must be writable, have 40 MB free and not be mounted noexec; name another"
          + " folder with JAVA_TOOL_OPTIONS=-Djava.io.tmpdir=FOLDER.";
    }
    return "It needs Linux with a recent glibc and libstdc++ (such as Debian 12; not Alpine), macOS"
        + " or Windows, on x86-64 or, except for Windows, on ARM64.";
  }
}
