package org.facw.formats.internal.write;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.facw.formats.internal.text.Quoting;
import org.facw.formats.internal.text.Texts;
import org.facw.model.FuzzySet;

/** Names and fuzzy sets as YAML. */
public final class YamlText {
  private static final Pattern PLAIN_NAME =
      Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_ .+*?|()/-]*+(?<! )");
  private static final Pattern PLAIN_NUMBER =
      Pattern.compile("(?!-0$)-?(0|[1-9][0-9]{0,14})(\\.[0-9]{1,30})?");

  /** Names that we would read as they are, but other YAML tools would not. */
  private static final Set<String> KEYWORDS =
      Set.of("true", "false", "yes", "no", "on", "off", "null");

  /** YAML needs a question mark before a key of more than 1,024 characters. */
  static final int LONGEST_SIMPLE_KEY = 1_000;

  private final Map<String, String> known = new HashMap<>();

  public String scalar(String text) {
    return known.computeIfAbsent(text, YamlText::spell);
  }

  private static String spell(String text) {
    boolean plain =
        isPlainNumber(text)
            || (PLAIN_NAME.matcher(text).matches()
                && text.indexOf('?') < 0
                && !KEYWORDS.contains(Texts.lowerCase(text))
                && Texts.normalized(text).equals(text));
    return plain ? text : Quoting.quote(text);
  }

  /** Whether JSON and YAML both take the text as the number that it looks like. */
  static boolean isPlainNumber(String text) {
    return PLAIN_NUMBER.matcher(text).matches();
  }

  /** A key with its colon. A very long one takes a line of its own outside braces. */
  String key(String name, String lineBreak) {
    String key = scalar(name);
    return key.length() > LONGEST_SIMPLE_KEY ? "? " + key + lineBreak + ":" : key + ":";
  }

  /** The set as a map of grades, on one line. */
  String grades(FuzzySet set) {
    StringJoiner map = new StringJoiner(", ", "{", "}");
    set.grades().forEach((name, grade) -> map.add(key(name, " ") + " " + grade));
    return map.toString();
  }

  /** The set as one name if that says it all, and otherwise as a map. */
  String set(FuzzySet set) {
    return set.support().size() == 1 && set.isNormal()
        ? scalar(set.support().iterator().next())
        : grades(set);
  }
}
