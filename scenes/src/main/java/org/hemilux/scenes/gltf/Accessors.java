package org.hemilux.scenes.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hemilux.scenes.gltf.Accessor.Component;

/** Opens accessors, and checks every count against the bytes that are really there. */
final class Accessors {
  /** Zeros take no room in the file, so so many elements are allowed beyond its size. */
  private static final int FREE_ZEROS = 1 << 20;

  private static final Map<String, Integer> SIZES =
      Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

  private final Resources resources;
  private final Map<String, Accessor> opened = new HashMap<>();

  Accessors(Resources resources) {
    this.resources = resources;
  }

  /** Opens the accessor that an index refers to, which must be of one of the given types. */
  Accessor get(Json index, String... types) {
    Json json = index.in("accessors");
    String type = json.get("type").string("");
    if (!List.of(types).contains(type)) {
      throw json.error("should have type " + String.join(" or ", types) + " for " + index.place());
    }
    return opened.computeIfAbsent(json.place(), _ -> open(json, size(json)));
  }

  /** Gives an accessor the elements that were decoded for it. */
  void supply(Json accessor, Accessor decoded) {
    opened.put(accessor.place(), decoded);
  }

  static int size(Json accessor) {
    return SIZES.getOrDefault(accessor.get("type").string(""), 1);
  }

  /** Opens an accessor that must have at least {@code count} elements. */
  Accessor get(Json index, int count, String... types) {
    Accessor accessor = get(index, types);
    if (accessor.count() < count) {
      throw index.error("has " + accessor.count() + " elements where " + count + " are needed");
    }
    return accessor;
  }

  private Accessor open(Json json, int size) {
    int count = json.get("count").integer();
    Component component = component(json);
    boolean normalised = json.get("normalized").flag(false);
    Accessor base =
        json.get("bufferView").exists()
            ? view(json, count, size, component, normalised)
            : zeros(json, count, size, component, normalised);
    return json.get("sparse").exists() ? patched(base, json.get("sparse")) : base;
  }

  static Component component(Json json) {
    int code = json.get("componentType").integer();
    return Arrays.stream(Component.values())
        .filter(component -> component.code == code)
        .findFirst()
        .orElseThrow(() -> json.error("has the unknown componentType " + code));
  }

  private Accessor view(Json json, int count, int size, Component component, boolean normalised) {
    Json view = json.get("bufferView").in("bufferViews");
    ByteBuffer bytes = resources.view(view);
    int elementBytes = size * component.bytes;
    int declared = view.get("byteStride").integer(0);
    int stride = declared == 0 ? elementBytes : declared;
    json.require(stride >= elementBytes, "has elements longer than the view's byteStride");
    int offset = json.get("byteOffset").integer(0);
    long length = count == 0 ? 0 : (count - 1L) * stride + elementBytes;
    if (offset + length > bytes.limit()) {
      throw json.error(
          "needs " + (offset + length) + " bytes, but " + view.place() + " has " + bytes.limit());
    }
    ByteBuffer slice = bytes.slice(offset, (int) length).order(ByteOrder.LITTLE_ENDIAN);
    return new Accessor(slice, count, size, component, normalised, stride);
  }

  private Accessor zeros(Json json, int count, int size, Component component, boolean normalised) {
    json.require(
        count <= FREE_ZEROS + resources.bytesRead() / 3,
        "has no bufferView, and a count far beyond the size of the file");
    var element = ByteBuffer.allocate(size * component.bytes);
    return new Accessor(element, count, size, component, normalised, 0);
  }

  /** Copies an accessor and overwrites the elements that its sparse part lists. */
  private Accessor patched(Accessor base, Json sparse) {
    int count = sparse.get("count").integer();
    Json indexJson = sparse.get("indices");
    Accessor indices = view(indexJson, count, 1, component(indexJson), false);
    Accessor values = view(sparse.get("values"), count, base.size(), base.component(), false);
    int width = base.elementBytes();
    sparse.require((long) base.count() * width < Integer.MAX_VALUE - 8, "is larger than 2 GB");
    var bytes = ByteBuffer.allocate(base.count() * width).order(ByteOrder.LITTLE_ENDIAN);
    for (int i = 0; i < base.count(); i++) {
      bytes.put(i * width, base.bytes(), i * base.stride(), width);
    }
    for (int i = 0; i < count; i++) {
      double target = indices.get(i, 0);
      indexJson.require(target >= 0 && target < base.count(), "go beyond the accessor's count");
      bytes.put(width * (int) target, values.bytes(), i * values.stride(), width);
    }
    return new Accessor(
        bytes, base.count(), base.size(), base.component(), base.normalised(), width);
  }
}
