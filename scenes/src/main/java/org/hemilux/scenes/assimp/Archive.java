package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Uris;

/** Reads a zip file into memory, within the limits on gzip data. */
final class Archive {
  private static final long MAX_INFLATION = 200;
  private static final long ALWAYS_INFLATED = 64 << 20;
  private static final long MAX_SIZE = 2_000_000_000;

  private Archive() {}

  /** Returns the entries by their {@link #key}. */
  static Map<String, byte[]> entries(Source source) {
    Path real = FileBytes.realPath(source.file());
    try (var zip = new ZipFile(real.toFile(), ISO_8859_1)) {
      long limit = Math.clamp(MAX_INFLATION * Files.size(real), ALWAYS_INFLATED, MAX_SIZE);
      long left = limit;
      var entries = new LinkedHashMap<String, byte[]>();
      for (ZipEntry entry : zip.stream().toList()) {
        try (InputStream in = zip.getInputStream(entry)) {
          byte[] content = in.readNBytes((int) left + 1);
          left -= content.length;
          entries.put(key(entry.getName()), content);
        }
        if (left < 0) {
          throw new InputException(
              source.file(),
              "the zip data inflates to more than " + limit / 1_000_000 + " MB",
              "Split the model");
        }
      }
      return entries;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(
          source.file(),
          "this is no zip file, or a damaged one (" + e.getMessage() + ")",
          Source.DAMAGED);
    }
  }

  /** Returns a path within the archive without its differences of case and escaping. */
  static String key(String path) {
    return Uris.unescape(path).replace('\\', '/').replaceFirst("^/", "").toLowerCase(Locale.ROOT);
  }
}
