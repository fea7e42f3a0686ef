package org.hemilux.scenes.pbrt;

import java.nio.file.Path;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Text;

/** Splits a pbrt file into keywords, quoted strings, numbers and brackets. */
final class Lexer {
  private final Path file;
  private final String text;
  private int at;
  private int line = 1;

  Lexer(Path file) {
    this.file = file;
    text = Text.read(file).string();
  }

  Path file() {
    return file;
  }

  int line() {
    return line;
  }

  /** Moves past blanks and comments, and tells whether anything follows. */
  boolean hasMore() {
    boolean inComment = false;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      inComment = c != '\n' && (inComment || c == '#');
      if (!inComment && !isBlank(c)) {
        return true;
      }
      line += c == '\n' ? 1 : 0;
    }
    return false;
  }

  boolean isAt(char c) {
    return hasMore() && text.charAt(at) == c;
  }

  boolean accept(char c) {
    boolean found = isAt(c);
    at += found ? 1 : 0;
    return found;
  }

  /** Takes a keyword or a number, or else one bracket or quote. */
  String word() {
    if (!hasMore()) {
      throw error("the file ends within a statement", "Check that it is whole");
    }
    int start = at++;
    while (!isPunctuation(text.charAt(start))
        && at < text.length()
        && !isBlank(text.charAt(at))
        && !isPunctuation(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  String string() {
    if (!accept('"')) {
      throw expected("a string in double quotes", word());
    }
    var value = new StringBuilder();
    while (at < text.length() && text.charAt(at) != '\n') {
      char c = text.charAt(at++);
      if (c == '"') {
        return value.toString();
      }
      // Other backslashes are kept, since they are those of Windows paths.
      boolean escapes = c == '\\' && at < text.length() && "\\\"'".indexOf(text.charAt(at)) >= 0;
      value.append(escapes ? text.charAt(at++) : c);
    }
    throw error("a string is not closed on its line", "Add the closing quote");
  }

  double number() {
    String word = word();
    try {
      double value = Double.parseDouble(word);
      if (Float.isFinite((float) value)) {
        return value;
      }
    } catch (NumberFormatException _) {
      // Reported below.
    }
    throw expected("a finite number", word);
  }

  Vec3 vector() {
    return new Vec3(number(), number(), number());
  }

  InputException error(String cause, String remedy) {
    return new InputException(file, line, cause, remedy);
  }

  InputException expected(String what, String found) {
    return error("expected " + what + " but found " + Text.quote(found), "Correct the line");
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || c == '\u00a0';
  }

  private static boolean isPunctuation(char c) {
    return c == '"' || c == '[' || c == ']' || c == '#';
  }
}
