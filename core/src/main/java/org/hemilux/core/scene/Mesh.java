package org.hemilux.core.scene;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * Triangles whose fronts wind counter-clockwise. Triangle t has the corners 3t, 3t + 1 and 3t + 2,
 * and each corner may have a normal, texture coordinates and a colour. A mesh without triangles is
 * a point cloud, whose corners are its vertices.
 */
public final class Mesh implements Shape {
  /** Values for the corners of a mesh. */
  public static final class Attribute {
    private final float[] values;
    private final Indices indices;
    private final int size;

    private Attribute(float[] values, Indices indices, int size) {
      this.values = values;
      this.indices = indices;
      this.size = size;
    }

    /**
     * Returns one component at a corner: 0 to 2 of a normal, 0 or 1 of (u, v), 0 to 3 of a colour
     * or a tangent.
     */
    public float get(int corner, int component) {
      return values[size * indices.get(corner) + component];
    }
  }

  static final int LAST_UV_SET = 255;

  private final double[] positions;
  private final Indices corners;
  private final @Nullable Attribute normals;
  private final @Nullable Attribute uvs;
  private final @Nullable Attribute colours;
  private final @Nullable Attribute tangents;
  private final List<Attribute> furtherUvs;

  private Mesh(
      double[] positions,
      Indices corners,
      @Nullable Attribute normals,
      @Nullable Attribute uvs,
      @Nullable Attribute colours,
      @Nullable Attribute tangents,
      List<Attribute> furtherUvs) {
    this.positions = positions;
    this.corners = corners;
    this.normals = normals;
    this.uvs = uvs;
    this.colours = colours;
    this.tangents = tangents;
    this.furtherUvs = furtherUvs;
  }

  /**
   * Makes a flat-shaded mesh. Here and below, arrays are copied.
   *
   * @param positions x, y and z of each vertex
   * @param corners the vertex at each corner
   */
  public static Mesh of(double[] positions, int[] corners) {
    Checks.require(
        positions.length % 3 == 0 && corners.length % 3 == 0,
        "positions and corners must come in threes");
    for (double position : positions) {
      Checks.require(Double.isFinite(position), "positions must be finite");
    }
    return new Mesh(
        positions.clone(),
        new Indices(corners, positions.length / 3),
        null,
        null,
        null,
        null,
        List.of());
  }

  /** Adds a normal (x, y, z) for each vertex. A zero normal stands for the triangle's own. */
  public Mesh withNormals(float[] normals) {
    return withNormals(normals, vertexIndices());
  }

  /** Adds normals, with an index into them for each corner. */
  public Mesh withNormals(float[] normals, int[] indices) {
    return new Mesh(
        positions, corners, attribute(normals, indices, 3), uvs, colours, tangents, furtherUvs);
  }

  /** Adds texture coordinates (u, v) for each vertex. The origin is an image's bottom left. */
  public Mesh withUvs(float[] uvs) {
    return withUvs(uvs, vertexIndices());
  }

  /** Adds texture coordinates, with an index into them for each corner. */
  public Mesh withUvs(float[] uvs, int[] indices) {
    return new Mesh(
        positions, corners, normals, attribute(uvs, indices, 2), colours, tangents, furtherUvs);
  }

  /** Adds a linear colour (r, g, b, opacity) for each vertex. It multiplies the material's. */
  public Mesh withColours(float[] colours) {
    return withColours(colours, vertexIndices());
  }

  /** Adds colours, with an index into them for each corner; equal indices colour a facet. */
  public Mesh withColours(float[] colours, int[] indices) {
    return new Mesh(
        positions, corners, normals, uvs, attribute(colours, indices, 4), tangents, furtherUvs);
  }

  /**
   * Adds the next set of texture coordinates, with an index into them for each corner. The first
   * such set has the number 1.
   */
  public Mesh withFurtherUvs(float[] values, int[] indices) {
    Checks.require(
        furtherUvs.size() < LAST_UV_SET, "a mesh has at most 256 sets of texture coordinates");
    List<Attribute> sets =
        Stream.concat(furtherUvs.stream(), Stream.of(attribute(values, indices, 2))).toList();
    return new Mesh(positions, corners, normals, uvs, colours, tangents, sets);
  }

  /**
   * Adds tangents (x, y, z, w) for normal maps and anisotropy, with an index into them for each
   * corner. The bitangent is w·normal × tangent. Without them, both follow the texture coordinates.
   */
  public Mesh withTangents(float[] values, int[] indices) {
    return new Mesh(
        positions, corners, normals, uvs, colours, attribute(values, indices, 4), furtherUvs);
  }

  /** Drops the normals, which gives flat shading. */
  public Mesh withoutNormals() {
    return new Mesh(positions, corners, null, uvs, colours, tangents, furtherUvs);
  }

  /** Returns the number of positions, including any that no triangle uses. */
  public int vertexCount() {
    return positions.length / 3;
  }

  /** Returns a third of the number of corners, which is 0 for a point cloud. */
  public int triangleCount() {
    return corners.length() / 3;
  }

  /** Returns the vertex at a corner. */
  public int vertex(int corner) {
    return corners.get(corner);
  }

  /**
   * Returns where a vertex lies before its object's transform. For a corner, see {@link #vertex}.
   */
  public Vec3 position(int vertex) {
    return new Vec3(positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]);
  }

  /** Returns (x, y, z) for each corner as given, at any length, or null for flat shading. */
  public @Nullable Attribute normals() {
    return normals;
  }

  /** Returns (u, v) for each corner, or null if the mesh has none. */
  public @Nullable Attribute uvs() {
    return uvs;
  }

  /** Returns a set of (u, v), where 0 is {@link #uvs()}, or null if the mesh has no such set. */
  public @Nullable Attribute uvs(int set) {
    return set == 0 ? uvs : set > 0 && set <= furtherUvs.size() ? furtherUvs.get(set - 1) : null;
  }

  /** Returns (x, y, z, w) for each corner, or null if the mesh has no tangents. */
  public @Nullable Attribute tangents() {
    return tangents;
  }

  /** Returns linear (r, g, b, opacity) for each corner, or null if the mesh has none. */
  public @Nullable Attribute colours() {
    return colours;
  }

  private int[] vertexIndices() {
    return corners.length() > 0 ? corners.toArray() : IntStream.range(0, vertexCount()).toArray();
  }

  private Attribute attribute(float[] values, int[] indices, int size) {
    int cornerCount = corners.length() > 0 ? corners.length() : vertexCount();
    Checks.require(indices.length == cornerCount, "each corner needs one index");
    for (float value : values) {
      Checks.require(
          Float.isFinite(value), "normals, texture coordinates and colours must be finite");
    }
    var packed = new Indices(indices, values.length / size);
    return new Attribute(values.clone(), packed.isSameAs(corners) ? corners : packed, size);
  }
}
