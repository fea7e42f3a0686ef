package org.hemilux.scenes;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.gltf.GltfReader;
import org.hemilux.scenes.ies.LuminairePreview;
import org.hemilux.scenes.nff.NffReader;
import org.hemilux.scenes.obj.ObjReader;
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
    READERS.put("ply", PlyReader::read);
    READERS.put("stl", StlReader::read);
    READERS.put("glb", GltfReader::read);
    READERS.put("gltf", GltfReader::read);
    READERS.put("vrml", VrmlReader::read);
    READERS.put("wrl", VrmlReader::read);
    READERS.put("wrz", VrmlReader::read);
  }

  private Formats() {}

  static Scene read(Path file, Loading loading) {
    String extension = FileNames.extension(file);
    // The VRML reader knows X3D, and refuses it by name.
    SceneReader reader = READERS.get(extension.startsWith("x3d") ? "wrl" : extension);
    if (reader == null) {
      throw new InputException(
          file,
          "this is not the name of a scene format that hemilux reads",
          "Use a file that ends in ." + String.join(", .", READERS.keySet()));
    }
    return reader.read(file, loading);
  }
}
