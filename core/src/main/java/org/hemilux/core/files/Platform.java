package org.hemilux.core.files;

import java.util.Locale;

/** Finds this machine's build of a shared library among those that LWJGL publishes. */
public final class Platform {
  private Platform() {}

  /** Returns the name of the resource for a library's file in one of LWJGL's folders. */
  public static String libraryResource(String folder, String file) {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    String system =
        name.startsWith("mac") ? "macos" : name.startsWith("windows") ? "windows" : name;
    String architecture = System.getProperty("os.arch");
    String processor =
        switch (architecture) {
          case "amd64", "x86_64" -> "x64";
          case "aarch64" -> "arm64";
          default -> architecture;
        };
    return "/" + system + "/" + processor + "/org/lwjgl/" + folder + "/" + file;
  }
}
