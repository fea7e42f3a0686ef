package org.hemilux.core.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileGroupTest {
  @TempDir Path folder;

  private void write(String name, int value) {
    AtomicFile.write(folder.resolve(name), out -> out.write(value));
  }

  private List<String> contents() {
    try (Stream<Path> files = Files.list(folder)) {
      var contents = new ArrayList<String>();
      for (Path file : files.sorted().toList()) {
        contents.add(file.getFileName() + "=" + Files.readString(file));
      }
      return contents;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void noFileIsReplacedUntilAllAreWritten() {
    write("a", '1');
    FileGroup.write(
        () -> {
          write("a", '2');
          assertTrue(contents().contains("a=1"));
          write("b", '2');
        });
    assertEquals(List.of("a=2", "b=2"), contents());
  }

  @Test
  void aFailureLeavesAllThePreviousFilesAndNoDraft() {
    write("a", '1');
    assertThrows(
        UncheckedIOException.class,
        () ->
            FileGroup.write(
                () -> {
                  write("a", '2');
                  write("b", '2');
                  AtomicFile.write(
                      folder.resolve("c"),
                      _ -> {
                        throw new IOException("No space left on device");
                      });
                }));
    assertEquals(List.of("a=1"), contents());
  }
}
