package org.hemilux.scenes.natives.worker;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.hemilux.scenes.natives.worker.bindings.WorkerApi;

/** Does {@link Job#KTX}: inflates a texture, and transcodes Basis Universal to 8-bit RGBA. */
final class KtxTranscoder {
  private static final int LOAD_IMAGE_DATA = 1;
  private static final int RGBA32 = 13;

  private KtxTranscoder() {}

  static MessageWriter run(MessageReader request, Arena arena) {
    MemorySegment file = arena.allocateFrom(JAVA_BYTE, request.array());
    MemorySegment pointer = arena.allocate(WorkerApi.C_POINTER);
    check(WorkerApi.ktxTexture2_CreateFromMemory(file, file.byteSize(), LOAD_IMAGE_DATA, pointer));
    MemorySegment texture = pointer.get(WorkerApi.C_POINTER, 0);
    try {
      if (WorkerApi.ktxTexture2_NeedsTranscoding(texture)) {
        check(WorkerApi.ktxTexture2_TranscodeBasis(texture, RGBA32, 0));
      }
      MemorySegment size = arena.allocate(JAVA_LONG);
      check(WorkerApi.ktxTexture2_WriteToMemory(texture, pointer, size));
      MemorySegment plain = pointer.get(WorkerApi.C_POINTER, 0);
      try {
        return new MessageWriter().block(plain.asSlice(0, size.get(JAVA_LONG, 0)));
      } finally {
        WorkerApi.free(plain);
      }
    } finally {
      WorkerApi.ktxTexture2_Destroy(texture);
    }
  }

  private static void check(int error) {
    if (error != 0) {
      throw new RefusedException(WorkerApi.ktxErrorString(error).getString(0));
    }
  }
}
