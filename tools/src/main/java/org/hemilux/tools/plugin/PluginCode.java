package org.hemilux.tools.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.hemilux.core.report.InputException;
import org.hemilux.core.store.Bytes;

/**
 * The classes and resources of a plug-in, in memory, so that a cluster needs no file or compiler.
 *
 * @param file as it was typed
 * @param entries by their paths, as in a jar
 * @param fingerprint of the source text, or of a jar's entries without their dates
 */
public record PluginCode(String file, Map<String, byte[]> entries, String fingerprint)
    implements Serializable {
  private static final int FINGERPRINT_DIGITS = 16;

  /**
   * Reads a jar, or compiles a source file.
   *
   * @throws InputException if that fails
   */
  public static PluginCode read(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(file, "there is no such file", "Check the path after --plugin");
    }
    try {
      return isSource(file.toString()) ? compile(file) : unzip(file);
    } catch (ZipException e) {
      throw new InputException(
          file,
          "this is not a jar (" + e.getMessage() + ")",
          "Give --plugin a jar, or a file whose name ends in .java");
    } catch (IOException e) {
      throw new InputException(
          file, "the file cannot be read (" + e + ")", "Check its permissions");
    }
  }

  boolean isSource() {
    return isSource(file);
  }

  private static boolean isSource(String file) {
    return file.toLowerCase(Locale.ROOT).endsWith(".java");
  }

  private static PluginCode compile(Path file) throws IOException {
    // Checked here, since without the module SourceCompiler itself might not load.
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      throw new InputException(
          file,
          "this Java runtime has no compiler",
          "Run hemilux on a full JDK, or give --plugin a compiled jar");
    }
    byte[] source = Files.readAllBytes(file);
    return new PluginCode(
        file.toString(), SourceCompiler.compile(file, source), fingerprint(Map.of("", source)));
  }

  private static PluginCode unzip(Path file) throws IOException {
    var entries = new TreeMap<String, byte[]>();
    try (var jar = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (!entry.isDirectory()) {
          try (InputStream in = jar.getInputStream(entry)) {
            entries.put(entry.getName(), in.readAllBytes());
          }
        }
      }
    }
    return new PluginCode(file.toString(), entries, fingerprint(entries));
  }

  private static String fingerprint(Map<String, byte[]> entries) {
    return Bytes.fingerprint(
            out -> {
              for (var entry : entries.entrySet()) {
                out.text(entry.getKey());
                out.bytes(entry.getValue());
              }
            })
        .substring(0, FINGERPRINT_DIGITS);
  }
}
