package org.hemilux.radiosity.formfactor;

import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scan.Projection;
import org.hemilux.core.scan.SpanBuffer;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.Surfaces;
import org.hemilux.radiosity.mesh.Targets;

/**
 * Draws the scene onto the faces of half a cube around the point. See Cohen and Greenberg, "The
 * Hemi-Cube: A Radiosity Solution for Complex Environments", SIGGRAPH 1985.
 */
public final class Hemicube extends Lookout {
  /** With more triangles than this to a pixel, a ray fills each pixel sooner than drawing would. */
  private static final int CROWDED = 120;

  private final CulledDrawing drawing;
  private final SpanBuffer buffer;
  private final int triangles;
  private boolean crowded;

  // The current row: its number, its first line, the way to its first pixel, and on to the next.
  private int row;

  private int firstLine;

  private final MutableVec3 start = new MutableVec3();
  private final MutableVec3 step = new MutableVec3();

  private final MutableVec3 scratch = new MutableVec3();

  public Hemicube(Surfaces surfaces, Targets targets, boolean throughGlass) {
    super(surfaces, targets, throughGlass);
    drawing = new CulledDrawing(surfaces);
    buffer = drawing.buffer;
    triangles = surfaces.primitives().triangleCount();
  }

  @Override
  void scan(int resolution, SobolSampler sampler) {
    sightings.clear(DeltaFormFactors.ofHemicube(resolution));
    crowded = triangles / CROWDED > 3 * resolution * resolution;

    firstLine = 0;
    Vec3 from = eye.toVec3();
    Vec3 up = normal.toVec3();
    Vec3 forward = ahead.toVec3();
    double pixel = 2.0 / resolution;
    look(
        new Projection(
            from, aside.toVec3(), forward, up, false, -1, 1, pixel, resolution, resolution));
    for (int side = 0; side < 4; side++) {
      Vec3 right = forward.cross(up);
      look(
          new Projection(
              from, right, up, forward, false, -1, 1, pixel, resolution, resolution / 2));
      forward = right;
    }
  }

  private void look(Projection face) {
    crowded = crowded || !drawing.draw(face);
    step.set(face.right()).scale(face.pixelSize());
    for (row = 0; row < face.height(); row++, firstLine += face.width()) {
      face.direction(0.5, row + 0.5, start);

      if (crowded) {
        castRow(face.width());
      } else {
        readRow(face.width());
      }
    }
  }

  private void castRow(int columns) {
    for (int x = 0; x < columns; x++) {
      cast(firstLine + x, direction(x));
    }
  }

  private void readRow(int columns) {
    for (int x = 0; x < columns; ) {
      int end = buffer.end(x, row);
      int face = buffer.face(x, row);
      if (face == SpanBuffer.NONE) {
        note(Sightings.NOTHING, x, end);
      } else {
        readRun(face, x, end);
      }
      x = end;
    }
  }

  private void readRun(int face, int first, int end) {
    int side = Sides.of(buffer.triangle(face), buffer.isFront(face));
    if (isClear(Sides.triangle(side))) {
      for (int x = first; x < end; x++) {
        seeThrough(firstLine + x, direction(x));
      }
    } else if (targets.isWhole(side)) {
      note(side, first, end);
    } else {
      divide(face, side, first, end);
    }
  }

  /** Parts a run on one side into runs on its elements. */
  private void divide(int face, int side, int first, int end) {
    frame.load(Sides.triangle(side));
    int last = elementAt(side, pointSeen(face, end - 1));
    for (int x = first; x < end; x++) {
      int element = x == end - 1 ? last : elementAt(side, pointSeen(face, x));
      if (element == last && element != Targets.DOUBTFUL) {
        note(element, x, end); // it is convex
        return;
      }
      note(element, x, x + 1);
    }
  }

  private void note(int element, int first, int end) {
    sightings.add(element, firstLine + first, firstLine + end, 1);
  }

  private MutableVec3 pointSeen(int face, int x) {
    double depth = 1 / buffer.nearness(face, x, row);
    scratch.x = eye.x + depth * (start.x + x * step.x);
    scratch.y = eye.y + depth * (start.y + x * step.y);
    scratch.z = eye.z + depth * (start.z + x * step.z);
    return scratch;
  }

  private MutableVec3 direction(int x) {
    return scratch.set(start).addScaled(step, x).normalise();
  }
}
