package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the command line, within the test's own JVM. */
public record Run(int exitCode, String out, String err) {
  public static Run of(Object... args) {
    var out = new StringWriter();
    var err = new StringWriter();
    int exitCode =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(exitCode, out.toString(), withoutProgress(err.toString()));
  }

  /** Whether progress lines appear depends on the speed of the machine. */
  public static String withoutProgress(String text) {
    return text.replaceAll("(?m)^" + ProgressLines.PREFIX + ".*\\R", "");
  }

  /** Runs a command line of words, in which "@" stands for a folder. */
  static Run in(Path folder, String words) {
    return of(Stream.of(words.split(" ")).map(word -> word.replace("@", folder + "/")).toArray());
  }

  /** Returns the lines of standard error that hold a text. */
  List<String> lines(String text) {
    return err.lines().filter(line -> line.contains(text)).toList();
  }

  /** Runs a command that must succeed. */
  public static Run ok(Object... args) {
    Run run = of(args);
    assertEquals(0, run.exitCode, run.err);
    return run;
  }

  public JsonNode json() {
    return JsonMapper.shared().readTree(out);
  }

  public static JsonNode json(Path file) {
    return JsonMapper.shared().readTree(file);
  }
}
