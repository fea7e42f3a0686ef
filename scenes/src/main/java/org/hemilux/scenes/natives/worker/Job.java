package org.hemilux.scenes.natives.worker;

import java.util.List;

/** What the worker can do, and the shared libraries that it needs for that. */
public enum Job {
  /** Takes an extension, Assimp's post-processing steps and a file; see {@link SceneEncoder}. */
  IMPORT("Assimp", "assimp", List.of("draco", "assimp")),
  /** Takes a mode, a filter, a count, a stride and the data; gives the elements. */
  MESHOPT("meshoptimizer", "meshoptimizer", List.of("lwjgl_meshoptimizer")),
  /** Takes a KTX2 file; gives one without compression. */
  KTX("libktx", "ktx", List.of("ktx"));

  private final String title;
  private final String folder;

  @SuppressWarnings("ImmutableEnumChecker") // made by List.of
  private final List<String> libraries;

  Job(String title, String folder, List<String> libraries) {
    this.title = title;
    this.folder = folder;
    this.libraries = libraries;
  }

  /** Returns the library's name, for messages. */
  public String title() {
    return title;
  }

  /** Returns the folder in which LWJGL keeps the libraries. */
  public String folder() {
    return folder;
  }

  /** Returns the libraries' file names on this system, in the order in which they must load. */
  public List<String> files() {
    return libraries.stream().map(System::mapLibraryName).toList();
  }
}
