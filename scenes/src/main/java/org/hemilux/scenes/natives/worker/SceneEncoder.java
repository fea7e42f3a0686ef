package org.hemilux.scenes.natives.worker;

import static java.lang.foreign.ValueLayout.JAVA_DOUBLE;
import static java.lang.foreign.ValueLayout.JAVA_FLOAT;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import java.lang.foreign.MemorySegment;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.hemilux.scenes.natives.worker.bindings.WorkerApi;
import org.hemilux.scenes.natives.worker.bindings.aiBone;
import org.hemilux.scenes.natives.worker.bindings.aiCamera;
import org.hemilux.scenes.natives.worker.bindings.aiFace;
import org.hemilux.scenes.natives.worker.bindings.aiLight;
import org.hemilux.scenes.natives.worker.bindings.aiMaterial;
import org.hemilux.scenes.natives.worker.bindings.aiMaterialProperty;
import org.hemilux.scenes.natives.worker.bindings.aiMesh;
import org.hemilux.scenes.natives.worker.bindings.aiMetadata;
import org.hemilux.scenes.natives.worker.bindings.aiMetadataEntry;
import org.hemilux.scenes.natives.worker.bindings.aiNode;
import org.hemilux.scenes.natives.worker.bindings.aiScene;
import org.hemilux.scenes.natives.worker.bindings.aiTexture;

/** Copies an aiScene into a message, without interpreting it. {@code AssimpScene} reads that. */
record SceneEncoder(MessageWriter out) {
  private static final int UV_SETS = 8;
  private static final int VECTOR_BYTES = 12;
  private static final int COLOUR_BYTES = 16;
  private static final int WEIGHT_BYTES = 8;
  private static final int NAME_BYTES = 1028;

  private static final int INT32 = 1;
  private static final int FLOAT = 3;
  private static final int DOUBLE = 4;
  private static final int STRING = 5;

  private record Child(MemorySegment node, int parent) {}

  void scene(MemorySegment scene) {
    metadata(aiScene.mMetaData(scene));
    nodes(aiScene.mRootNode(scene));
    each(aiScene.mMeshes(scene), aiScene.mNumMeshes(scene), this::mesh);
    each(aiScene.mMaterials(scene), aiScene.mNumMaterials(scene), this::material);
    each(aiScene.mTextures(scene), aiScene.mNumTextures(scene), this::texture);
    each(aiScene.mCameras(scene), aiScene.mNumCameras(scene), this::camera);
    each(aiScene.mLights(scene), aiScene.mNumLights(scene), this::light);
  }

  private void metadata(MemorySegment metadata) {
    int count = metadata.address() == 0 ? 0 : aiMetadata.mNumProperties(metadata);
    out.integer(count);
    for (long i = 0; i < count; i++) {
      name(aiMetadata.mKeys(metadata).asSlice(i * NAME_BYTES));
      MemorySegment entry = aiMetadataEntry.asSlice(aiMetadata.mValues(metadata), i);
      MemorySegment value = aiMetadataEntry.mData(entry);
      switch (value.address() == 0 ? -1 : aiMetadataEntry.mType(entry)) {
        case INT32 -> out.text(String.valueOf(value.get(JAVA_INT, 0)));
        case FLOAT -> out.text(String.valueOf(value.get(JAVA_FLOAT, 0)));
        case DOUBLE -> out.text(String.valueOf(value.get(JAVA_DOUBLE, 0)));
        case STRING -> name(value);
        default -> out.text("");
      }
    }
  }

  /** Writes the nodes depth first, each after its parent. */
  private void nodes(MemorySegment root) {
    var all = new ArrayList<Child>();
    var pending = new ArrayList<>(List.of(new Child(root, -1)));
    while (!pending.isEmpty()) {
      MemorySegment node = pending.getLast().node;
      all.add(pending.removeLast());
      for (int i = aiNode.mNumChildren(node) - 1; i >= 0; i--) {
        pending.add(new Child(pointer(aiNode.mChildren(node), i), all.size() - 1));
      }
    }
    out.integer(all.size());
    for (Child child : all) {
      name(aiNode.mName(child.node));
      out.integer(child.parent).block(aiNode.mTransformation(child.node));
      array(aiNode.mMeshes(child.node), aiNode.mNumMeshes(child.node), Integer.BYTES);
    }
  }

  private void mesh(MemorySegment mesh) {
    int count = aiMesh.mNumVertices(mesh);
    name(aiMesh.mName(mesh));
    out.integer(aiMesh.mMaterialIndex(mesh));
    array(aiMesh.mVertices(mesh), count, VECTOR_BYTES);
    array(aiMesh.mNormals(mesh), count, VECTOR_BYTES);
    array(pointer(aiMesh.mColors(mesh), 0), count, COLOUR_BYTES);
    out.integer(UV_SETS);
    for (int set = 0; set < UV_SETS; set++) {
      array(pointer(aiMesh.mTextureCoords(mesh), set), count, VECTOR_BYTES);
    }
    faces(aiMesh.mFaces(mesh), aiMesh.mNumFaces(mesh));
    each(aiMesh.mBones(mesh), aiMesh.mNumBones(mesh), this::bone);
  }

  /** Writes one block, with each face as its number of corners and then their vertices. */
  private void faces(MemorySegment faces, int count) {
    var all = new MessageWriter();
    for (int i = 0; i < count; i++) {
      MemorySegment face = aiFace.asSlice(faces, i);
      MemorySegment indices = aiFace.mIndices(face);
      int corners = aiFace.mNumIndices(face);
      all.integer(corners);
      for (int corner = 0; corner < corners; corner++) {
        all.integer(indices.getAtIndex(JAVA_INT, corner));
      }
    }
    out.block(MemorySegment.ofBuffer(all.toBuffer()));
  }

  private void bone(MemorySegment bone) {
    name(aiBone.mName(bone));
    out.block(aiBone.mOffsetMatrix(bone));
    array(aiBone.mWeights(bone), aiBone.mNumWeights(bone), WEIGHT_BYTES);
  }

  private void material(MemorySegment material) {
    each(aiMaterial.mProperties(material), aiMaterial.mNumProperties(material), this::property);
  }

  private void property(MemorySegment property) {
    name(aiMaterialProperty.mKey(property));
    out.integer(aiMaterialProperty.mSemantic(property));
    out.integer(aiMaterialProperty.mIndex(property));
    out.integer(aiMaterialProperty.mType(property));
    array(aiMaterialProperty.mData(property), aiMaterialProperty.mDataLength(property), 1);
  }

  /** A picture file has no height, and its length as the width. Our formats embed nothing else. */
  private void texture(MemorySegment texture) {
    name(aiTexture.mFilename(texture));
    int length = aiTexture.mHeight(texture) == 0 ? aiTexture.mWidth(texture) : 0;
    array(aiTexture.pcData(texture), length, 1);
  }

  private void camera(MemorySegment camera) {
    name(aiCamera.mName(camera));
    out.block(aiCamera.values(camera));
  }

  private void light(MemorySegment light) {
    name(aiLight.mName(light));
    out.integer(aiLight.mType(light)).block(aiLight.values(light));
  }

  private void name(MemorySegment string) {
    int length = Math.clamp(string.get(JAVA_INT, 0), 0, NAME_BYTES - Integer.BYTES);
    out.block(string.asSlice(Integer.BYTES, length));
  }

  /** Writes an empty block for a null pointer. */
  private void array(MemorySegment start, int count, int bytesEach) {
    out.block(
        start.asSlice(0, start.address() == 0 ? 0 : Integer.toUnsignedLong(count) * bytesEach));
  }

  private void each(MemorySegment pointers, int count, Consumer<MemorySegment> item) {
    out.integer(count);
    for (int i = 0; i < count; i++) {
      item.accept(pointer(pointers, i));
    }
  }

  private static MemorySegment pointer(MemorySegment pointers, int index) {
    return pointers.getAtIndex(WorkerApi.C_POINTER, index);
  }
}
