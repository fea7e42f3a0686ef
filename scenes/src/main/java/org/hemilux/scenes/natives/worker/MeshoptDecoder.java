package org.hemilux.scenes.natives.worker;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.hemilux.scenes.natives.worker.bindings.WorkerApi;

/** Does {@link Job#MESHOPT}. Modes and filters go by their names in glTF. */
final class MeshoptDecoder {
  private MeshoptDecoder() {}

  static MessageWriter run(MessageReader request, Arena arena) {
    String mode = request.text();
    String filter = request.text();
    long count = request.integer();
    long stride = request.integer();
    MemorySegment data = arena.allocateFrom(JAVA_BYTE, request.array());
    MemorySegment result = arena.allocate(count * stride, 16);
    long size = data.byteSize();
    int error =
        switch (mode) {
          case "ATTRIBUTES" ->
              WorkerApi
                  .Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1decodeVertexBuffer(
                      NULL, NULL, result, count, stride, data, size);
          case "TRIANGLES" ->
              WorkerApi.Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1decodeIndexBuffer(
                  NULL, NULL, result, count, stride, data, size);
          case "INDICES" ->
              WorkerApi
                  .Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1decodeIndexSequence(
                      NULL, NULL, result, count, stride, data, size);
          default -> throw new RefusedException("the mode is unknown");
        };
    if (error != 0) {
      throw new RefusedException(
          error == -1 ? "their header is unknown" : "their length does not fit their content");
    }
    filter(filter, result, count, stride);
    return new MessageWriter().block(result);
  }

  private static void filter(String filter, MemorySegment data, long count, long stride) {
    switch (filter) {
      case "NONE" -> {}
      case "OCTAHEDRAL" ->
          WorkerApi.Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1decodeFilterOct(
              NULL, NULL, data, count, stride);
      case "QUATERNION" ->
          WorkerApi.Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1decodeFilterQuat(
              NULL, NULL, data, count, stride);
      case "EXPONENTIAL" ->
          WorkerApi.Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1decodeFilterExp(
              NULL, NULL, data, count, stride);
      case "COLOR" ->
          WorkerApi.Java_org_lwjgl_util_meshoptimizer_MeshOptimizer_nmeshopt_1decodeFilterColor(
              NULL, NULL, data, count, stride);
      default -> throw new RefusedException("the filter is unknown");
    }
  }
}
