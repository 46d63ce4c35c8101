package org.facw.cli.internal;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recovers arguments that Java damages on Windows. It turns each letter outside the system's code
 * page into "?" and then expands that as a wildcard, so that a name can come to mean another file.
 * The environment keeps every letter, so facw.cmd also puts the command line there.
 */
final class WindowsArguments {
  private static final String VARIABLE = "FACW_WINDOWS_LINE";

  /** A quote with the backslashes before it, or else one character. */
  private static final Pattern PIECE = Pattern.compile("(?s)(\\\\*+)\"|.");

  private WindowsArguments() {}

  /** What the user typed, given what Java handed to {@code main}. */
  static List<String> typed(List<String> received) {
    String line = System.getenv(VARIABLE);
    return line == null
        ? received
        : typed(received, line, Charset.forName(System.getProperty("sun.jnu.encoding")));
  }

  /** Undamaged arguments are kept, since Java has expanded their real wildcards. */
  static List<String> typed(List<String> received, String line, Charset codePage) {
    return codePage.newEncoder().canEncode(line) ? received : split(line);
  }

  /** Follows the rules of Microsoft's C runtime. */
  private static List<String> split(String line) {
    List<String> arguments = new ArrayList<>();
    StringBuilder argument = new StringBuilder();
    boolean begun = false;
    boolean quoted = false;
    Matcher piece = PIECE.matcher(line);
    for (int at = 0; piece.find(at); ) {
      at = piece.end();
      String backslashes = piece.group(1);
      if (backslashes != null) {
        begun = true;
        argument.append(backslashes, 0, backslashes.length() / 2);
        if (backslashes.length() % 2 == 1) {
          argument.append('"');
        } else if (quoted && line.startsWith("\"", at)) {
          argument.append(line.charAt(at++));
        } else {
          quoted = !quoted;
        }
      } else if (quoted || !" \t".contains(piece.group())) {
        begun = true;
        argument.append(piece.group());
      } else if (begun) {
        arguments.add(argument.toString());
        argument.setLength(0);
        begun = false;
      }
    }
    if (begun) {
      arguments.add(argument.toString());
    }
    return arguments;
  }
}
