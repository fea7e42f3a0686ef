package org.hemilux.scenes.gltf;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.hemilux.scenes.gltf.Accessor.Component;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.natives.NativeException;

/**
 * Decodes a primitive of KHR_draco_mesh_compression into its accessors.
 *
 * <p>Draco has no C API, so Assimp gets a small glTF file. Its first primitive names the compressed
 * data, which makes Assimp fill the accessors. Each further one has a single accessor as its
 * positions, or as its colours if the elements are wider than those. Such a primitive has no
 * indices, so Assimp returns the elements' bytes as they are, in the order that morph targets need.
 */
final class DracoPrimitive {
  private static final String EXTENSION = "KHR_draco_mesh_compression";
  private static final int POSITION_BYTES = 12;
  private static final int COLOUR_BYTES = 16;

  /** An accessor to fill, and its attribute's number in the data; −1 stands for the indices. */
  private record Part(Json accessor, int id, int size, Component component) {
    boolean isWide() {
      return size * component.bytes > POSITION_BYTES;
    }
  }

  private final Json extension;
  private final String data;
  private final int length;

  /** The indices, if there are any, come first. */
  private final List<Part> parts = new ArrayList<>();

  private DracoPrimitive(Json primitive, Resources resources) {
    extension = primitive.extension(EXTENSION);
    byte[] bytes = Resources.toArray(resources.view(extension.get("bufferView").in("bufferViews")));
    data = Base64.getEncoder().encodeToString(bytes);
    length = bytes.length;
    if (primitive.get("indices").exists()) {
      parts.add(new Part(primitive.get("indices").in("accessors"), -1, 1, Component.UNSIGNED_INT));
    }
    for (String name : extension.get("attributes").keys()) {
      Json index = primitive.get("attributes").get(name);
      if (index.exists() && !name.startsWith("_")) { // an application's own, which we never read
        Json accessor = index.in("accessors");
        int size = Accessors.size(accessor);
        accessor.require(size <= 4, "is a matrix, which Draco cannot hold");
        int id = extension.get("attributes").get(name).integer();
        parts.add(new Part(accessor, id, size, Accessors.component(accessor)));
      }
    }
  }

  /** Does nothing for a primitive that is not compressed, or that has its data plain as well. */
  static void decode(Json primitive, Resources resources, Accessors accessors) {
    if (primitive.extension(EXTENSION).exists()) {
      var draco = new DracoPrimitive(primitive, resources);
      if (!draco.parts.stream().allMatch(part -> part.accessor.get("bufferView").exists())) {
        primitive.require(
            Topology.isTriangles(primitive), "is compressed, but holds no plain triangles");
        try {
          draco.fill(accessors);
        } catch (NativeException e) {
          throw draco.extension.error(e.reason(), e.remedy());
        }
      }
    }
  }

  private void fill(Accessors accessors) throws NativeException {
    int declared = parts.getLast().accessor.get("count").integer();
    List<Accessor> decoded =
        parts.getFirst().id < 0 ? readIndexed(declared) : read(parts, declared);
    for (int i = 0; i < parts.size(); i++) {
      accessors.supply(parts.get(i).accessor, decoded.get(i));
    }
  }

  /** Some exporters count the vertices before the encoder has split or merged them. */
  private List<Accessor> readIndexed(int declared) throws NativeException {
    List<Accessor> decoded;
    try {
      decoded = read(parts, declared);
    } catch (NativeException e) {
      if (!e.isRefusal()) {
        throw e;
      }
      decoded = read(parts.subList(0, 1), 0);
    }
    int used = verticesUsed(decoded.getFirst());
    return used > declared || decoded.size() < parts.size() ? read(parts, used) : decoded;
  }

  private static int verticesUsed(Accessor indices) {
    return IntStream.range(0, indices.count())
        .map(i -> (int) (indices.get(i, 0) + 1))
        .max()
        .orElse(0);
  }

  private List<Accessor> read(List<Part> wanted, int vertices) throws NativeException {
    List<AssimpScene.Mesh> meshes = AssimpScene.of("gltf", file(wanted, vertices), 0).meshes();
    extension.require(meshes.size() == wanted.size() + 1, "does not hold its attributes");
    var decoded = new ArrayList<Accessor>();
    for (Part part : wanted) {
      AssimpScene.Mesh mesh = meshes.get(1 + decoded.size());
      ByteBuffer bytes = part.isWide() ? mesh.colours() : mesh.positions();
      int stride = part.isWide() ? COLOUR_BYTES : POSITION_BYTES;
      boolean normalised = part.accessor.get("normalized").flag(false);
      decoded.add(
          new Accessor(
              bytes, bytes.limit() / stride, part.size, part.component, normalised, stride));
    }
    return decoded;
  }

  private byte[] file(List<Part> wanted, int vertices) {
    var accessors = new StringJoiner(",");
    var slots = new StringJoiner(",");
    var ids = new StringJoiner(",");
    var readers = new StringJoiner(",");
    int firstAttribute = wanted.getFirst().id < 0 ? 1 : 0;
    int narrow =
        IntStream.range(firstAttribute, wanted.size())
            .filter(i -> !wanted.get(i).isWide())
            .findFirst()
            .orElse(0);
    slots.add("'POSITION':" + (firstAttribute == 1 ? 0 : narrow)); // Assimp needs some faces
    for (int i = 0; i < wanted.size(); i++) {
      Part part = wanted.get(i);
      int count = part.id < 0 ? part.accessor.get("count").integer() : vertices;
      String type = part.size == 1 ? "SCALAR" : "VEC" + part.size;
      accessors.add(
          "{'componentType':"
              + part.component.code
              + ",'count':"
              + count
              + ",'type':'"
              + type
              + "'}");
      if (part.id >= 0) {
        String slot = "'WEIGHTS_" + (i - firstAttribute) + "':"; // unused without a skin
        slots.add(slot + i);
        ids.add(slot + part.id);
      }
      readers.add(
          "{'attributes':{'POSITION':" + (part.isWide() ? narrow + ",'COLOR_0':" : "") + i + "}}");
    }
    return """
        {'asset':{'version':'2.0'},'extensionsUsed':['%1$s'],
         'scene':0,'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0}],'accessors':[%2$s],
         'meshes':[{'primitives':[
           {%3$s'attributes':{%4$s},'extensions':{'%1$s':{'bufferView':0,'attributes':{%5$s}}}},%6$s]}],
         'bufferViews':[{'buffer':0,'byteLength':%7$s}],
         'buffers':[{'byteLength':%7$s,'uri':'data:application/octet-stream;base64,%8$s'}]}"""
        .formatted(
            EXTENSION,
            accessors,
            firstAttribute == 1 ? "'indices':0," : "",
            slots,
            ids,
            readers,
            length,
            data)
        .replace('\'', '"')
        .getBytes(UTF_8);
  }
}
