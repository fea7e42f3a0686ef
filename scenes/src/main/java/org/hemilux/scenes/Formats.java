package org.hemilux.scenes;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.assimp.ColladaReader;
import org.hemilux.scenes.assimp.DxfReader;
import org.hemilux.scenes.assimp.FbxReader;
import org.hemilux.scenes.assimp.IfcReader;
import org.hemilux.scenes.assimp.ThreeDsReader;
import org.hemilux.scenes.assimp.ThreeMfReader;
import org.hemilux.scenes.assimp.X3dReader;
import org.hemilux.scenes.gltf.GltfReader;
import org.hemilux.scenes.ies.LuminairePreview;
import org.hemilux.scenes.mitsuba.MitsubaReader;
import org.hemilux.scenes.natives.NativeWorker;
import org.hemilux.scenes.nff.NffReader;
import org.hemilux.scenes.obj.ObjReader;
import org.hemilux.scenes.pbrt.PbrtReader;
import org.hemilux.scenes.ply.PlyReader;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.SceneReader;
import org.hemilux.scenes.stl.StlReader;
import org.hemilux.scenes.vrml.VrmlReader;
import org.hemilux.scenes.yaml.YamlReader;

/** The table of readers, by extension. */
final class Formats {
  private static final Map<String, SceneReader> READERS = new TreeMap<>();

  static {
    READERS.put("yaml", YamlReader::read);
    READERS.put("yml", YamlReader::read);
    READERS.put("ies", LuminairePreview::read);
    READERS.put("nff", NffReader::read);
    READERS.put("obj", ObjReader::read);
    READERS.put("pbrt", PbrtReader::read);
    READERS.put("xml", MitsubaReader::read);
    READERS.put("ply", PlyReader::read);
    READERS.put("stl", StlReader::read);
    READERS.put("glb", GltfReader::read);
    READERS.put("gltf", GltfReader::read);
    READERS.put("3ds", ThreeDsReader::read);
    READERS.put("3mf", ThreeMfReader::read);
    READERS.put("dae", ColladaReader::read);
    READERS.put("zae", ColladaReader::read);
    READERS.put("dxf", DxfReader::read);
    READERS.put("fbx", FbxReader::read);
    READERS.put("ifc", IfcReader::read);
    READERS.put("ifczip", IfcReader::read);
    READERS.put("x3d", X3dReader::read);
    READERS.put("x3dz", X3dReader::read);
    READERS.put("vrml", VrmlReader::read);
    READERS.put("wrl", VrmlReader::read);
    READERS.put("wrz", VrmlReader::read);
  }

  private Formats() {}

  static Scene read(Path file, Loading loading) {
    String extension = FileNames.extension(file);
    SceneReader reader = READERS.get(extension);
    if (reader == null) {
      throw UnreadFormats.refusal(file, extension)
          .orElseGet(
              () ->
                  new InputException(
                      file,
                      "this is not the name of a scene format that hemilux reads",
                      "Use a file that ends in ." + String.join(", .", READERS.keySet())));
    }
    return NativeWorker.during(() -> reader.read(file, loading));
  }
}
