package org.hemilux.core.scan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hemilux.core.bvh.Primitives;
import org.hemilux.core.math.Vec3;
import org.junit.jupiter.api.Test;

class ScanConverterTest {
  private static final int SIZE = 16;
  private static final Vec3 AHEAD = new Vec3(0, 0, -1);

  /** Looks down −z through the window from −1 to 1. */
  private static Projection from(Vec3 eye, boolean parallel) {
    return new Projection(eye, Vec3.X, Vec3.Y, AHEAD, parallel, -1, 1, 2.0 / SIZE, SIZE, SIZE);
  }

  private static void assertCoveredOnce(Primitives mesh, ScanConverter scan) {
    var hits = new int[SIZE * SIZE];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      if (scan.load(mesh, triangle)) {
        scan.scan();
        for (int y = scan.firstRow(); y < scan.endRow(); y++) {
          for (int x = scan.start(y); x < scan.end(y); x++) {
            hits[y * SIZE + x]++;
          }
        }
      }
    }
    assertArrayEquals(IntStream.generate(() -> 1).limit(hits.length).toArray(), hits);
  }

  @Test
  void aClosedMeshAroundTheEyeCoversEverySampleOnce() {
    var random = new SplittableRandom(1);
    int[] octahedron = {0, 2, 4, 2, 1, 4, 1, 3, 4, 3, 0, 4, 2, 0, 5, 1, 2, 5, 3, 1, 5, 0, 3, 5};
    for (int trial = 0; trial < 500; trial++) {
      var positions = new float[18];
      for (int vertex = 0; vertex < 6; vertex++) {
        positions[3 * vertex + vertex / 2] =
            (float) Math.pow(10, random.nextDouble(-3, 6)) * (vertex % 2 == 0 ? 1 : -1);
      }
      Vec3 eye = new Vec3(random.nextDouble(), random.nextDouble(), 1).times(trial % 2 * 1e-4);
      var scan = new ScanConverter(from(eye, false));
      scan.sampleAt(trial % 3 / 2.0, trial % 5 / 4.0); // often exactly on edges and a vertex
      assertCoveredOnce(new Primitives(positions, octahedron, List.of()), scan);
    }
  }

  @Test
  void depthIsThatOfThePointInSpace() {
    // A floor at y = −1 that reaches behind the eye; the sample looks along (1/16, −9/16, −1).
    var floor =
        new Primitives(
            new float[] {-4, -1, 2, 4, -1, 2, 0, -1, -6}, new int[] {0, 1, 2}, List.of());
    var scan = new ScanConverter(from(Vec3.ZERO, false));
    scan.load(floor, 0);
    assertEquals(16.0 / 9, scan.projection().depth(scan.nearness(8, 12)), 1e-12);
    assertTrue(scan.front());
  }

  @Test
  void ofFacesInOnePlaneTheLastThatFacesTheEyeShows() {
    float[] positions = {-9, -9, -3, 9, -9, -5, 0, 9, -4, -18, -18, -2, 18, -18, -6, 0, 18, -4};
    var faces = new Primitives(positions, new int[] {0, 1, 2, 3, 4, 5, 2, 1, 0}, List.of());
    for (boolean parallel : new boolean[] {false, true}) {
      for (int[] order : new int[][] {{0, 1, 2}, {2, 1, 0}, {1, 2, 0}}) {
        Projection projection = from(Vec3.ZERO, parallel);
        var buffer = new ItemBuffer(faces, projection);
        buffer.clear(projection);
        Arrays.stream(order).forEach(buffer::draw);
        assertArrayEquals(new int[] {1}, Arrays.stream(buffer.items()).distinct().toArray());
      }
    }
  }

  /** Triangles that cross, lie in one another and pass the eye, in no order. */
  @Test
  void spansHoldWhatPixelsDo() {
    var random = new SplittableRandom(2);
    var positions = new float[9 * 40];
    var projection =
        new Projection(Vec3.ZERO, Vec3.X, Vec3.Y, AHEAD, false, -1, 0.5, 2.0 / 150, 150, 70);
    for (int trial = 0; trial < 20; trial++) {
      for (int i = 0; i < positions.length; i++) {
        positions[i] =
            (float)
                (i % 9 < 3
                    ? random.nextDouble(-4, 2)
                    : positions[i - 3] + random.nextDouble(-2, 2));
      }
      int[] corners = IntStream.range(0, 150).map(i -> i < 135 ? i % 120 : 150 - 1 - i).toArray();
      var faces = new Primitives(positions, corners, List.of());
      var pixels = new ItemBuffer(faces, projection);
      var spans = new SpanBuffer(faces, projection);
      pixels.clear(projection);
      spans.clear(projection);
      for (int i = 0; i < 50; i++) {
        pixels.draw((7 * i + trial) % 50);
        spans.draw((7 * i + trial) % 50);
      }
      assertArrayEquals(pixels.items(), items(spans, projection));
    }
  }

  private static int[] items(SpanBuffer spans, Projection projection) {
    int width = projection.width();
    var items = new int[width * projection.height()];
    for (int y = 0; y < projection.height(); y++) {
      for (int x = 0; x < width; x = spans.end(x, y)) {
        int face = spans.face(x, y);
        int item = face == SpanBuffer.NONE ? ItemBuffer.NONE : spans.triangle(face);
        Arrays.fill(items, y * width + x, y * width + spans.end(x, y), item);
      }
    }
    return items;
  }
}
