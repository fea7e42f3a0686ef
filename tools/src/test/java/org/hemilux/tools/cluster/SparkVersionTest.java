package org.hemilux.tools.cluster;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class SparkVersionTest {
  @Test
  void theSparkThatIsFetchedIsTheOneCompiledAgainst() throws IOException {
    assertEquals(
        find("<spark.version>(.+?)<", "pom.xml"),
        find("spark-core.+\\s+<version>(.+?)<", "src/dist/etc/spark/pom.xml"));
  }

  private static String find(String pattern, String file) throws IOException {
    Matcher match = Pattern.compile(pattern).matcher(Files.readString(Path.of(file)));
    assertTrue(match.find(), file + " names no version of Spark");
    return match.group(1);
  }
}
