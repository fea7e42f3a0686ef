package org.hemilux.scenes.natives.worker;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hemilux.scenes.natives.worker.bindings.WorkerApi;
import org.hemilux.scenes.natives.worker.bindings.aiCallback;
import org.hemilux.scenes.natives.worker.bindings.aiLogStream;

/** Does {@link Job#IMPORT}. The reply is Assimp's complaints, and then the scene. */
final class AssimpImport {
  private static final int MAX_COMPLAINTS = 1000;

  /** Assimp would draw an empty hierarchy as bones, and apply FBX's axes without its unit. */
  private static final List<String> SWITCHES =
      List.of("IMPORT_NO_SKELETON_MESHES", "AI_CONFIG_IMPORT_FBX_IGNORE_UP_DIRECTION");

  // Assimp's log belongs to the process, and the worker does one job at a time.
  private static final Set<String> COMPLAINTS = new LinkedHashSet<>();
  private static final MemorySegment PROPERTIES = setUp(Arena.global());
  private static final SingleFileSystem FILES = new SingleFileSystem(Arena.global());

  private AssimpImport() {}

  static MessageWriter run(MessageReader request, Arena arena) {
    String name = "model." + request.text();
    int steps = request.integer();
    MemorySegment io = FILES.holding(name, MemorySegment.ofBuffer(request.block()));
    COMPLAINTS.clear();
    MemorySegment scene =
        WorkerApi.aiImportFileExWithProperties(arena.allocateFrom(name), steps, io, PROPERTIES);
    if (scene.address() == 0) {
      throw new RefusedException(WorkerApi.aiGetErrorString().getString(0));
    }
    try {
      var reply = new MessageWriter().integer(COMPLAINTS.size());
      COMPLAINTS.forEach(reply::text);
      new SceneEncoder(reply).scene(scene);
      return reply;
    } finally {
      WorkerApi.aiReleaseImport(scene);
    }
  }

  private static MemorySegment setUp(Arena arena) {
    MemorySegment stream = aiLogStream.allocate(arena);
    aiLogStream.callback(stream, aiCallback.allocate((line, _) -> log(line.getString(0)), arena));
    WorkerApi.aiAttachLogStream(stream);
    MemorySegment store = WorkerApi.aiCreatePropertyStore();
    SWITCHES.forEach(
        name -> WorkerApi.aiSetImportPropertyInteger(store, arena.allocateFrom(name), 1));
    return store;
  }

  /** A line reads "Warn, T0: text". */
  private static void log(String line) {
    if ((line.startsWith("Warn") || line.startsWith("Error"))
        && COMPLAINTS.size() < MAX_COMPLAINTS) {
      COMPLAINTS.add(line.substring(line.indexOf(':') + 1).strip());
    }
  }
}
