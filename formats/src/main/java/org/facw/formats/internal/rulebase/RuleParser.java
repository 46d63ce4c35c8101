package org.facw.formats.internal.rulebase;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.facw.formats.internal.text.Limits;
import org.facw.formats.internal.text.Mistake;
import org.facw.formats.internal.text.Numbers;
import org.facw.formats.internal.text.Texts;
import org.facw.formats.internal.tree.Node.Scalar;
import org.facw.model.Grade;

/** Parses the rules of FCL and FLL: {@code if … then … with …}, in any case. */
final class RuleParser {
  private static final Pattern TOKEN = Pattern.compile("[(),]|[^\\s(),]++(?:(?<=[0-9]),[0-9]++)?");
  private static final Pattern HEDGE = Pattern.compile("(?i)very|somewhat|extremely|seldom");
  private static final Pattern AFTER_TERM = Pattern.compile("(?i)|and|or|then|with|[(),]");

  private final List<MatchResult> tokens;
  private final int length;
  private int at;
  private boolean hasAndAfterOr;

  private RuleParser(String text) {
    this.tokens = TOKEN.matcher(text).results().toList();
    this.length = text.length();
  }

  /**
   * Parses a rule, and tells if an AND follows an OR with no parentheses, on which tools differ.
   */
  static Rule parse(Scalar text, Runnable andAfterOr) {
    RuleParser parser = new RuleParser(text.text());
    parser.expect("if");
    Rule.Condition condition = parser.junction(false, 0);
    parser.expect("then");
    List<Rule.Conclusion> conclusions = parser.conclusions();
    if (parser.at < parser.tokens.size()) {
      throw parser.unexpected("the end of the rule");
    }
    if (parser.hasAndAfterOr) {
      andAfterOr.run();
    }
    return new Rule(text, condition, conclusions);
  }

  private Rule.Condition junction(boolean all, int depth) {
    boolean afterOr = all && peek(-1).equalsIgnoreCase("or");
    List<Rule.Condition> parts = new ArrayList<>();
    do {
      parts.add(all ? operand(depth) : junction(true, depth));
    } while (take(all ? "and" : "or"));
    hasAndAfterOr |= afterOr && parts.size() > 1;
    return parts.size() == 1 ? parts.get(0) : new Rule.Junction(all, parts);
  }

  private Rule.Condition operand(int depth) {
    if (depth > Limits.NESTING) {
      throw new Mistake(0, Limits.exceeded(Limits.NESTING, "levels of nesting"));
    }
    if (take("not")) {
      return new Rule.Not(operand(depth + 1));
    }
    if (take("(")) {
      Rule.Condition inner = junction(false, depth + 1);
      expect(")");
      return inner;
    }
    Rule.Conclusion statement = statement();

    return statement.negated() ? new Rule.Not(statement.statement()) : statement.statement();
  }

  private Rule.Conclusion statement() {
    String variable = name("a variable");
    expect("is");
    boolean negated = false;
    boolean hedged = false;
    while (!AFTER_TERM.matcher(peek(1)).matches()
        && (peek(0).equalsIgnoreCase("not") || HEDGE.matcher(peek(0)).matches())) {
      negated ^= peek(0).equalsIgnoreCase("not");
      hedged |= !peek(0).equalsIgnoreCase("not");
      at++;
    }
    return new Rule.Conclusion(new Rule.Is(variable, name("a term"), hedged), negated, Grade.ONE);
  }

  /** A weight belongs to the conclusions since the one before it. */
  private List<Rule.Conclusion> conclusions() {
    List<Rule.Conclusion> all = new ArrayList<>();
    int weighted = 0;
    do {
      boolean bracketed = take("(");
      all.add(statement());
      if (bracketed) {
        expect(")");
      }
      if (take("with")) {
        Grade weight = weight();
        for (; weighted < all.size(); weighted++) {
          all.set(
              weighted,
              new Rule.Conclusion(
                  all.get(weighted).statement(), all.get(weighted).negated(), weight));
        }
      }
    } while (take(",") || take("and"));
    return all;
  }

  private Grade weight() {
    String text = name("a weight");
    try {
      return Numbers.grade(text);
    } catch (Mistake mistake) {
      throw mistake.shiftedBy(tokens.get(at - 1).start());
    }
  }

  private String name(String kind) {
    if (peek(0).matches("[(),]?")) {
      throw unexpected(kind);
    }
    return tokens.get(at++).group();
  }

  private String peek(int ahead) {
    return at + ahead < tokens.size() ? tokens.get(at + ahead).group() : "";
  }

  private boolean take(String word) {
    boolean found = peek(0).equalsIgnoreCase(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!take(word)) {
      throw unexpected(Texts.quoted(word));
    }
  }

  private Mistake unexpected(String expected) {
    return at < tokens.size()
        ? new Mistake(
            tokens.get(at).start(), "expected " + expected + ", but found " + Texts.quoted(peek(0)))
        : new Mistake(length, "expected " + expected + " before the rule ends");
  }
}
