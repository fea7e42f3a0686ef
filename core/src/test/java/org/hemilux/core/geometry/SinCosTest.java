package org.hemilux.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class SinCosTest {
  @Test
  void agreesWithMath() {
    var point = new MutableVec3();
    for (double angle = -20; angle < 20; angle += 0.001) {
      SinCos.pointAt(angle, point);
      assertEquals(Math.cos(angle), point.x, 1e-14);
      assertEquals(Math.sin(angle), point.y, 1e-14);
    }
  }
}
