package org.hemilux.scenes.obj;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hemilux.core.scene.Material;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/** The material libraries that an OBJ file names. Only materials in use load their textures. */
final class MtlLibraries {
  private final Path model;
  private final Loading loading;
  private final Set<String> statements = new HashSet<>();
  private final Map<String, MtlEntry> entries = new HashMap<>();
  private final Map<String, MtlEntry> looseEntries = new HashMap<>();
  private final Map<String, Material> materials = new HashMap<>();
  private final Map<String, Integer> missingLibraries = new LinkedHashMap<>();

  MtlLibraries(Path model, Loading loading) {
    this.model = model;
    this.loading = loading;
  }

  /** Reads what follows {@code mtllib}: one name with blanks, or else several names. */
  void add(String names, int line) {
    if (!statements.add(names) || read(names) || read(withoutComment(names))) {
      return;
    }
    List<String> all = List.of(withoutComment(names).split("\\s+", -1));
    List<String> missing = all.stream().filter(name -> !read(name)).toList();
    if (!missing.isEmpty()) {
      missingLibraries.putIfAbsent(String.join(" ", missing), line);
    }
  }

  /** Returns the material that a line names, or else {@code plain} under that name. */
  Material material(String name, int line, Material plain) {
    return materials.computeIfAbsent(name, _ -> loading.material(() -> find(name, line, plain)));
  }

  private Material find(String name, int line, Material plain) {
    boolean named = !name.isEmpty() && !name.equals("(null)");
    MtlEntry entry = entries.getOrDefault(name, looseEntries.get(loose(name)));
    if (named && entry != null) {
      return MtlMaterial.of(entry, loading);
    }
    missingLibraries.forEach(
        (library, at) ->
            loading.warn(
                model,
                at,
                "missing material library "
                    + FileNames.whyNotFound(library)
                    + "; its materials are grey"));
    if (named && missingLibraries.isEmpty()) {
      loading.warn(model, line, "missing material " + Text.quote(name) + "; it is grey");
    }
    return named ? plain.toBuilder().name(name).build() : plain;
  }

  /** Where libraries define a name twice, the first counts, as the format says. */
  private boolean read(String name) {
    Optional<Path> file = loading.resolve(model, name);
    for (MtlEntry entry : file.map(found -> MtlReader.read(found, loading)).orElse(List.of())) {
      entries.putIfAbsent(entry.name(), entry);
      looseEntries.putIfAbsent(loose(entry.name()), entry);
    }
    return file.isPresent();
  }

  private static String loose(String name) {
    return Text.composed(withoutComment(name)).toLowerCase(Locale.ROOT);
  }

  /** A {@code #} before a digit is no comment: 3ds Max names materials "Material #25". */
  static String withoutComment(String text) {
    return text.replaceFirst("\\s#(?!\\d).*", "").strip();
  }
}
