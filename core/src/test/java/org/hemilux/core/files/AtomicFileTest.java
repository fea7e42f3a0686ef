package org.hemilux.core.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.hemilux.core.report.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void fullDiskKeepsThePreviousFileAndLeavesNoDraft() throws IOException {
    Path file = Files.writeString(folder.resolve("a.txt"), "before");
    AtomicFile.Content overflowing =
        out -> {
          out.write(new byte[1 << 20]);
          throw new IOException("No space left on device");
        };
    var error = assertThrows(UncheckedIOException.class, () -> AtomicFile.write(file, overflowing));
    assertTrue(error.getMessage().startsWith(file + ": could not be written (No space left"));
    assertEquals("before", Files.readString(file));
    try (var files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void newFileHasOrdinaryPermissionsAndAReplacedOneKeepsItsOwn() throws IOException {
    assumePosix();
    Path file = folder.resolve("a");
    AtomicFile.write(file, out -> out.write(1));
    Path ordinary = Files.createFile(folder.resolve("b"));
    assertEquals(Files.getPosixFilePermissions(ordinary), Files.getPosixFilePermissions(file));
    var own = PosixFilePermissions.fromString("rw-rw----");
    Files.setPosixFilePermissions(file, own);
    AtomicFile.write(file, out -> out.write(2));
    assertEquals(own, Files.getPosixFilePermissions(file));
  }

  @Test
  void linkIsFollowedAndStaysALink() throws IOException {
    assumePosix();
    Path target = Files.writeString(folder.resolve("target"), "before");
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    AtomicFile.write(link, out -> out.write('x'));
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("x", Files.readString(target));
  }

  @Test
  void folderAndMissingFolderAreRefusedBeforeAnyWork() {
    assertThrows(InputException.class, () -> AtomicFile.checkWritable(folder));
    assertThrows(InputException.class, () -> AtomicFile.checkWritable(folder.resolve("no/a")));
  }

  @Test
  void aNameThatIsTooLongIsRefusedBeforeAnyWork() throws IOException {
    assumePosix();
    assertThrows(
        InputException.class, () -> AtomicFile.checkWritable(folder.resolve("a".repeat(300))));
    try (var left = Files.list(folder)) {
      assertEquals(0, left.count());
    }
  }

  private void assumePosix() {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
  }
}
