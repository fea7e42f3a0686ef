package org.hemilux.scenes.read;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.inspect.ImageInspector;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.natives.Ktx2;

/** Decodes each picture of a load once, and tells every user of it what is wrong with it. */
final class ImageLoader {
  private record Key(Object source, ImageUse use) {}

  /** A picture, unless it is unreadable, and what to say of it. */
  private record Decoded(Optional<Image> image, List<String> warnings) {}

  private final Warnings warnings;
  private final Map<Key, Decoded> decoded = new HashMap<>();

  ImageLoader(Warnings warnings) {
    this.warnings = warnings;
  }

  /**
   * Reads the picture that a line of {@code from} calls by a name, and that lies in {@code file}.
   */
  Optional<Image> file(Path from, int line, String name, Path file, ImageUse use) {
    var key = new Key(file.normalize(), use);
    return report(
        decoded.computeIfAbsent(key, _ -> decode(() -> FileBytes.read(file), file, name, use)),
        from,
        line);
  }

  Optional<Image> embedded(Path from, String label, Supplier<byte[]> content, ImageUse use) {
    var key = new Key(List.of(from, label), use);
    if (!decoded.containsKey(key)) {
      byte[] bytes = content.get(); // a fault here is one of the model, and ends the load
      decoded.put(key, decode(() -> bytes, from, label, use));
    }
    return report(Objects.requireNonNull(decoded.get(key)), from, 0);
  }

  private Optional<Image> report(Decoded result, Path from, int line) {
    result.warnings.forEach(warning -> warnings.add(from, line, warning, warning));
    return result.image;
  }

  private static Decoded decode(Supplier<byte[]> content, Path file, String name, ImageUse use) {
    try {
      byte[] bytes = Ktx2.uncompressed(content.get(), file);
      var inspector = new ImageInspector(bytes, file);
      Image image =
          switch (use) {
            case COLOUR -> ImageFiles.read(bytes, file);
            case SRGB -> ImageFiles.read(inspector.withoutProfile(), file);
            case DATA -> ImageFiles.readData(bytes, file);
          };
      Optional<String> primaries = inspector.primariesWarning().filter(_ -> use != ImageUse.DATA);
      return new Decoded(
          Optional.of(image),
          Stream.concat(primaries.stream(), inspector.infinitiesWarning(image).stream())
              .map(warning -> "the map " + Text.quote(name) + " " + warning)
              .toList());
    } catch (InputException e) {
      String why = String.valueOf(e.getMessage()).replaceFirst("\\.$", "");
      return new Decoded(
          Optional.empty(),
          List.of("unreadable texture " + Text.quote(name) + " is left out: " + why));
    }
  }
}
