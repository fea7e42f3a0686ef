package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class JvmFlagsTest {
  /** The JVM says nothing of a hint for a method that has been renamed. */
  @Test
  void everyHintToTheCompilerNamesAMethod() throws IOException, ClassNotFoundException {
    Matcher hint =
        Pattern.compile("CompileCommand=\\w+,([\\w.]+)::([\\w*]+)")
            .matcher(Files.readString(Path.of("src/dist/etc/jvm.args")));
    int hints = 0;
    for (; hint.find(); hints++) {
      assertTrue(
          Arrays.stream(Class.forName(hint.group(1)).getDeclaredMethods())
              .anyMatch(method -> method.getName().matches(hint.group(2).replace("*", ".*"))),
          hint.group());
    }
    assertTrue(hints > 0);
  }
}
