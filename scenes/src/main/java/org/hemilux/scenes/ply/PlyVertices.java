package org.hemilux.scenes.ply;

import java.nio.file.Path;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Mesh;
import org.hemilux.scenes.ply.PlyElement.Column;
import org.hemilux.scenes.read.DoubleList;
import org.hemilux.scenes.read.FloatList;
import org.jspecify.annotations.Nullable;

/** The vertices of a PLY file. */
final class PlyVertices {
  private final DoubleList positions;
  private final FloatList normals = new FloatList();
  private final FloatList uvs = new FloatList();
  private final @Nullable PlyColours colourList;
  private boolean hasNormals;

  /**
   * Reads the rows of an element.
   *
   * @param cloud whether no face refers to them, so that those a scanner missed can be left out
   */
  PlyVertices(Path file, PlyElement element, PlyBody body, boolean cloud) {
    Column x = element.find("x");
    Column y = element.find("y");
    Column z = element.find("z");
    if (x == null || y == null || z == null) {
      throw new InputException(
          file, element.line(), "the vertices lack x, y or z", "Declare all three properties");
    }
    Column nx = element.find("nx", "normal_x");
    Column ny = element.find("ny", "normal_y");
    Column nz = element.find("nz", "normal_z");
    Column u = element.find("s", "u", "texture_u", "texture_s");
    Column v = element.find("t", "v", "texture_v", "texture_t");
    positions = new DoubleList(3 * element.count());
    colourList = PlyColours.of(element);
    for (int row = 0; row < element.count(); row++) {
      element.readRow(body);
      if (!new Vec3(x.value(), y.value(), z.value()).isFinite()) {
        if (cloud) {
          continue;
        }
        throw body.error(
            "vertex " + row + " has a coordinate that is no finite number", "Correct it");
      }
      positions.add(x.value(), y.value(), z.value());
      if (nx != null && ny != null && nz != null) {
        var normal = new Vec3(nx.value(), ny.value(), nz.value());
        normals.addDirection(normal);
        hasNormals |= normal.length() > 0;
      }
      if (u != null && v != null) {
        uvs.addOrZero(u.value());
        uvs.addOrZero(v.value());
      }
      if (colourList != null) {
        colourList.addRow();
      }
    }
  }

  DoubleList positions() {
    return positions;
  }

  Mesh mesh(int[] corners) {
    Mesh mesh = Mesh.of(positions.toArray(), corners);
    mesh = hasNormals ? mesh.withNormals(normals.toArray()) : mesh;
    mesh = uvs.size() > 0 ? mesh.withUvs(uvs.toArray()) : mesh;
    return colourList != null ? mesh.withColours(colourList.colours().linear()) : mesh;
  }
}
