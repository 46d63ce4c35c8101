package org.facw.formats.internal.rulebase;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * Parses the Fuzzy Control Language as jFuzzyLogic and fuzzylite write it. A statement runs to the
 * next keyword, so a missing semicolon or a fault in one statement does no harm to the others.
 */
final class FclParser {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)(?<![^\\s;)])(?:(END_[A-Z_]++|FUNCTION_BLOCK|VAR(?:_INPUT|_OUTPUT)?|(?:DE)?FUZZIFY|RULEBLOCK)(?![^\\s;])"
              + "|(TERM|RULE)(?=\\s*+[0-9]|\\s)(?=\\s*+[^\\s:;]++\\s*+:)"
              + "|(RANGE|DEFAULT|METHOD|AND|OR|ACT|ACCU|ENABLED|LOCK)\\s*+:=?)");
  private static final Pattern COMMENT =
      Pattern.compile("(?s)//[^\\r\\n]*+|#[^\\r\\n]*+|\\(\\*.*?(?:\\*\\)|\\z)|/\\*.*?(?:\\*/|\\z)");
  private static final Pattern TERM =
      Pattern.compile("(?s)([^\\s:]++)\\s*+:=\\s*+([A-Za-z]\\w*+)?(.*)");

  private final RuleFile file;
  private final String text;
  private @Nullable Variable variable;
  private @Nullable Scalar ruleBlock;
  private boolean declaring;
  private boolean enabled = true;

  FclParser(RuleFile file) {
    this.file = file;
    this.text =
        COMMENT
            .matcher(file.source.text())
            .replaceAll(comment -> " ".repeat(comment.group().length()));
  }

  void parse() {
    Matcher next = KEYWORD.matcher(text);
    boolean more = next.find();
    while (more) {
      int start = next.start();
      int bodyStart = next.end();
      String keyword = Texts.lowerCase(next.group()).replaceAll("[\\s:=]", "");
      more = next.find();
      Scalar body = file.scalar(text, bodyStart, more ? next.start() : text.length());
      declaring =
          keyword.startsWith("var")
              || (declaring && !keyword.matches("end_.*|.*fuzzify|ruleblock"));
      if (!declaring) {
        statement(keyword, start, body);
      }
    }
    if (variable != null) {
      file.fault(variable, variable.name.start(), "the file ends before this variable does");
    }
    if (ruleBlock != null) {
      file.fault(null, ruleBlock.start(), "the file ends before this rule block does");
    }
  }

  private void statement(String keyword, int start, Scalar body) {
    int semicolon = body.text().indexOf(';');
    Scalar value =
        file.scalar(text, body.start(), semicolon < 0 ? body.end() : body.start() + semicolon);
    if (keyword.matches("and|or|act|accu|enabled|method")) {
      // One word, so that a missing semicolon hides nothing after it.
      value =
          file.scalar(
              text, value.start(), value.start() + value.text().split("\\s", 2)[0].length());
    }
    if (keyword.startsWith("end_") || keyword.endsWith("fuzzify") || keyword.equals("ruleblock")) {
      variable = null;
      ruleBlock = null;
      enabled = true;
    }
    int used = value.end();
    switch (keyword) {
      case "function_block" -> file.name = value.text().isEmpty() ? file.name : value.text();
      case "fuzzify", "defuzzify", "ruleblock" -> used = block(keyword, value);
      case "term" -> term(value);
      case "rule" -> rule(value);
      case "range" -> range(value);
      case "and", "act" -> file.operator(keyword.toUpperCase(Locale.ROOT), value, true);
      case "or", "accu" -> file.operator(keyword.toUpperCase(Locale.ROOT), value, false);
      case "enabled" -> {
        enabled = value.text().equalsIgnoreCase("true");
        if (!enabled && ruleBlock != null) {
          int blockStart = ruleBlock.start();
          file.rules.removeIf(rule -> rule.place().start() > blockStart);
        }
        file.setting(
            "ENABLED",
            value,
            "true",
            ruleBlock == null ? "the variable is used all the same" : "those rules are left out");
      }
      default -> used = keyword.startsWith("end_") ? start + keyword.length() : used;
    }
    Scalar rest = file.scalar(text, Math.max(used, body.start()), body.end());
    if (!rest.text().matches("[;\\s]*+")) {
      String stray = rest.text().replaceFirst("^[;\\s]++", "");
      file.fault(
          variable,
          rest.end() - stray.length(),
          "expected a keyword such as TERM, RANGE or RULE, but found "
              + Texts.quoted(stray.lines().findFirst().orElse("")));
    }
  }

  /** Opens a block, and gives the end of its name. */
  private int block(String keyword, Scalar value) {
    Scalar name = value.withText(value.text().split("\\s", 2)[0]);
    if (keyword.equals("ruleblock")) {
      ruleBlock = name;
    } else {
      variable = new Variable(name, keyword.equals("fuzzify"));
      file.variables.add(variable);
    }
    return value.start() + name.text().length();
  }

  private void term(Scalar value) {
    Matcher term = TERM.matcher(value.text());
    if (variable == null || !term.matches()) {
      file.fault(
          variable,
          value.start(),
          "expected a term such as TERM small := (0, 1) (5, 0); between FUZZIFY and END_FUZZIFY");
    } else {
      variable.terms.add(
          new Term(
              value.withText(term.group(1)),
              Dialect.FCL,
              Objects.requireNonNullElse(term.group(2), ""),
              term.group(3)));
    }
  }

  private void range(Scalar value) {
    if (variable != null) {
      variable.range =
          value.withText(
              value.text().replaceAll("^\\(|\\)$", "").replaceFirst("\\.\\.(?!\\.)", " "));
    }
  }

  private void rule(Scalar value) {
    if (enabled) {
      Scalar rule = file.scalar(text, value.start() + value.text().indexOf(':') + 1, value.end());
      file.addRule(
          rule,
          unused ->
              RuleParser.parse(
                  rule,
                  () ->
                      file.differ(
                          rule,
                          "has OR before AND with no parentheses; AND binds tighter here, though jFuzzyLogic reads from left to right")));
    }
  }
}
