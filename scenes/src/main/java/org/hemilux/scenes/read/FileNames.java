package org.hemilux.scenes.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the files that a scene names, as they were written on the author's machine. */
public final class FileNames {
  // Two letters at least, since one is a drive.
  private static final Pattern WEB_ADDRESS = Pattern.compile("(?i)(?!file:)[a-z][a-z0-9+.-]+://");

  private FileNames() {}

  /** Returns the extension in lower case, without the dot and without a final ".gz". */
  public static String extension(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    name = name.replaceFirst("\\.gz$", "");
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }

  /** Returns the bare name without its extension, to name the object in a file that does not. */
  public static String stem(Path file) {
    return bareName(file).replaceFirst("(?i)\\.[^.]*(\\.gz)?$", "");
  }

  /** Quotes a name that could not be resolved, and explains if it is a web address. */
  public static String whyNotFound(String name) {
    return Text.quote(name) + (isWebAddress(name) ? " (nothing is downloaded)" : "");
  }

  /**
   * Tries the name as written, then ignoring case, and then ever shorter ends of it, down to the
   * bare name beside {@code from}. Of a network share's path, only those ends are tried.
   */
  static Optional<Path> resolve(Path from, String name) {
    if (isWebAddress(name)) {
      return Optional.empty();
    }
    Path folder = from.resolveSibling("");
    return Text.readings(name.strip())
        .flatMap(reading -> find(folder, reading).stream())
        .findFirst();
  }

  private static boolean isWebAddress(String name) {
    return WEB_ADDRESS.matcher(name.strip()).lookingAt();
  }

  private static Optional<Path> find(Path folder, String name) {
    String path =
        name.replaceFirst("^\"(.*)\"$", "$1")
            .replace('\\', '/')
            .replaceFirst("(?i)^file:(//(?=/))?", "");
    List<String> parts = Stream.of(path.split("/", -1)).filter(part -> !part.isEmpty()).toList();
    try {
      if (!path.startsWith("//") && Files.isRegularFile(folder.resolve(path))) {
        return Optional.of(folder.resolve(path));
      }
    } catch (InvalidPathException _) {
      // The whole is no path on this system, but its end may be one.
    }
    return IntStream.range(Math.max(0, parts.size() - 32), parts.size())
        .mapToObj(first -> descend(folder, parts.subList(first, parts.size())))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<Path> descend(Path folder, List<String> parts) {
    Optional<Path> found = Optional.of(folder);
    for (String part : parts) {
      found = found.flatMap(parent -> child(parent, part));
    }
    return found.filter(Files::isRegularFile);
  }

  private static Optional<Path> child(Path folder, String name) {
    if (name.equals(".") || name.equals("..")) {
      return Optional.of(folder.resolve(name));
    }
    String wanted = folded(name);
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> Set.of(wanted, wanted + ".gz").contains(folded(bareName(entry))))
          .min(
              Comparator.comparing((Path entry) -> !bareName(entry).equals(name))
                  .thenComparing(FileNames::bareName));
    } catch (IOException | UncheckedIOException _) {
      return Optional.empty();
    }
  }

  private static String bareName(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Removes the differences of case, and of the ways in which systems store accents. */
  private static String folded(String name) {
    return Text.composed(name).toLowerCase(Locale.ROOT);
  }
}
