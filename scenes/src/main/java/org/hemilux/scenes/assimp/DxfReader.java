package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.assimp.DxfDrawing.Block;
import org.hemilux.scenes.assimp.DxfDrawing.Part;
import org.hemilux.scenes.natives.AssimpScene;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/**
 * Reads AutoCAD's DXF in text, whose up is +Z. Assimp makes the meshes. They are placed and
 * coloured here, since it knows no units or layers, and neither turns nor nests blocks.
 */
public final class DxfReader {
  private static final int MAX_DEPTH = 32;

  private final Source source;
  private final DxfDrawing drawing;
  private final Map<Integer, Mesh> meshes = new HashMap<>();
  private final Map<Part, Material> materials = new HashMap<>();
  private final Scene.Builder scene = Scene.builder();

  private DxfReader(Source source, DxfDrawing drawing) {
    this.source = source;
    this.drawing = drawing;
  }

  public static Scene read(Path file, Loading loading) {
    Text text = Text.read(file);
    if (text.looksBinary()) {
      throw new InputException(file, "binary DXF is not supported", "Save it as ASCII DXF");
    }
    var source = new Source(file, Format.DXF, loading);
    return new DxfReader(source, new DxfDrawing(DxfEntity.parse(text.string(), source), source))
        .read();
  }

  private Scene read() {
    String faces = drawing.faces();
    if (faces.isEmpty()) {
      throw new InputException(
          source.file(),
          "the drawing has no 3D faces or polyface meshes, so there is no surface to light",
          "Export its solids as meshes, or the model as FBX or glTF");
    }
    var converter = new Meshes(source);
    for (AssimpScene.Mesh mesh : Model.importOf(source, "dxf", faces.getBytes(UTF_8)).meshes()) {
      converter
          .shared(mesh, false)
          .ifPresent(shape -> meshes.put(Integer.valueOf(mesh.name()), shape));
    }
    place(
        drawing.model(),
        Format.FROM_Z_UP.then(Transform.scaling(drawing.metres())),
        new Part("0", DxfColours.PLAIN),
        0);
    return scene.build();
  }

  private void place(Block block, Transform world, Part outer, int depth) {
    block
        .parts()
        .forEach(
            (part, number) -> {
              Part shown = resolved(part, outer);
              Mesh mesh = meshes.get(number);
              if (mesh != null && drawing.shows(shown.layer())) {
                source.add(new SceneObject(shown.layer(), mesh, material(shown), world), scene);
              }
            });
    for (DxfEntity insert : block.inserts()) {
      if (depth >= MAX_DEPTH) {
        throw source.damaged(
            insert.line(),
            "blocks are inserted more than " + MAX_DEPTH + " deep, or into themselves");
      }
      Part own =
          resolved(
              new Part(insert.text(8, "0"), DxfColours.of(insert, DxfColours.BY_LAYER)), outer);
      Block inner = drawing.block(insert.text(2, ""));
      int columns = Math.max(1, insert.integer(70, 1));
      int rows = Math.max(1, insert.integer(71, 1));
      source.loading().spend(source.file(), (long) columns * rows, 0);
      for (int i = 0; i < columns * rows && drawing.shows(own.layer()); i++) {
        place(
            inner,
            placement(insert, inner.base(), i % columns, i / columns).then(world),
            own,
            depth + 1);
      }
    }
  }

  /** Layer 0 and the colour "by block" stand for those of the INSERT. */
  private Part resolved(Part part, Part outer) {
    String layer = part.layer().equals("0") ? outer.layer() : part.layer();
    return new Part(
        layer,
        switch (part.colour()) {
          case DxfColours.BY_BLOCK -> outer.colour();
          case DxfColours.BY_LAYER -> drawing.colourOf(layer);
          default -> part.colour();
        });
  }

  private Material material(Part part) {
    return materials.computeIfAbsent(
        part,
        _ ->
            Material.builder()
                .name(part.layer())
                .diffuse(DxfColours.linear(part.colour()))
                .build());
  }

  private static Transform placement(DxfEntity insert, Vec3 base, int column, int row) {
    return Transform.translation(base.times(-1))
        .then(
            Transform.scaling(
                new Vec3(insert.number(41, 1), insert.number(42, 1), insert.number(43, 1))))
        .then(
            Transform.translation(
                new Vec3(column * insert.number(44, 0), row * insert.number(45, 0), 0)))
        .then(Transform.rotation(Vec3.Z, insert.number(50, 0)))
        .then(Transform.translation(insert.point(10, 0)))
        .then(objectAxes(insert.point(210, 1)));
  }

  /** AutoCAD's arbitrary axis algorithm. */
  private static Transform objectAxes(Vec3 extrusion) {
    Vec3 z = extrusion.length() > 0 ? extrusion.normalised() : Vec3.Z;
    boolean nearPole = Math.abs(z.x()) < 1.0 / 64 && Math.abs(z.y()) < 1.0 / 64;
    Vec3 x = (nearPole ? Vec3.Y : Vec3.Z).cross(z).normalised();
    return new Transform(x, z.cross(x), z, Vec3.ZERO);
  }
}
