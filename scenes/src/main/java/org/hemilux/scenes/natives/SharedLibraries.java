package org.hemilux.scenes.natives;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hemilux.core.files.Platform;
import org.hemilux.scenes.natives.worker.Job;

/** Copies libraries out of this module's jar, since the system loads them only from files. */
final class SharedLibraries {
  private SharedLibraries() {}

  static void extract(Job job, Path folder) throws IOException {
    for (String name : job.files()) {
      if (!Files.exists(folder.resolve(name))) {
        String resource = Platform.libraryResource(job.folder(), name);
        try (InputStream library = SharedLibraries.class.getResourceAsStream(resource)) {
          if (library == null) {
            throw new IOException("there is no " + resource);
          }
          Files.copy(library, folder.resolve(name));
        }
      }
    }
  }
}
