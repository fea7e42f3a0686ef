package org.hemilux.tools.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The commands on 10,000 unit squares of 20,000 triangles each, which cannot be expanded. */
class InstancesTest {
  private static final int SIDE = 100;

  @TempDir Path folder;

  @BeforeEach
  void writeScene() throws IOException {
    var grid = new StringBuilder();
    for (int v = 0; v < (SIDE + 1) * (SIDE + 1); v++) {
      grid.append("v " + v % (SIDE + 1) + " 0 " + v / (SIDE + 1) + "\n");
    }
    for (int cell = 0; cell < SIDE * SIDE; cell++) {
      int v = 1 + cell + cell / SIDE;
      grid.append("f " + v + " " + (v + SIDE + 1) + " " + (v + SIDE + 2) + " " + (v + 1) + "\n");
    }
    Files.writeString(folder.resolve("grid.obj"), grid);
    Files.writeString(folder.resolve("points.csv"), "name,x,y,z,nx,ny,nz\na,0.5,0,0.5,0,1,0\n");
    Files.writeString(
        folder.resolve("a.yaml"),
        """
        objects:
          - group: [{file: grid.obj, scale: 0.01, repeat: {count: 100, translate: [2, 0, 0]}}]
            normals: flat
            repeat: {count: 100, translate: [0, 0, 2]}
        lights: [{distant: {aim: [0, -1, 0], irradiance: 3}}]
        """);
  }

  @Test
  void infoCountsEveryInstance() {
    JsonNode info = Run.in(folder, "info @a.yaml --json").json();
    assertEquals(200_000_000, info.get("triangles").asLong());
    assertEquals(10_000, info.get("area").asDouble(), 1e-6);
    assertEquals(199, info.get("bounds").get("max").get(2).asDouble(), 1e-9);
    assertEquals(0, info.get("warnings").size());
  }

  @Test
  void infoFindsInstancesInOnePlace() throws IOException {
    Files.writeString(
        folder.resolve("b.yaml"), "objects: [{file: grid.obj, repeat: {count: 101}}]");
    assertEquals(1, Run.in(folder, "info @b.yaml").lines("2000000 duplicate faces").size());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "render @a.yaml -m raster -o @a.png",
        "render @a.yaml -m radiosity -o @a.png",
        "render @a.yaml -m two-pass -o @a.png",
        "solve @a.yaml -o @a.hlx",
        "viewfactors @a.yaml",
        "probe @a.yaml --points @points.csv",
        "compare @a.yaml --methods whitted,raster -o @out"
      })
  void whatMustExpandThemNamesItsLimitAndARemedy(String command) {
    Run run = Run.in(folder, command);
    assertEquals(2, run.exitCode(), run.err());
    assertTrue(
        run.err().contains("expand to 200,000,000 triangles")
            && run.err().contains("path or whitted"),
        run.err());
    assertFalse(Files.exists(folder.resolve("out")));
  }

  @Test
  void compareGoesOnWithTheRayMethods() {
    Run run = Run.in(folder, "compare @a.yaml --size 32x24 --spp 2 --reference-spp 4 -o @out");
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(1, run.lines("left out: raster, radiosity, two-pass").size(), run.err());
    JsonNode metrics = Run.json(folder.resolve("out/metrics.json"));
    assertEquals(List.of("whitted", "path"), List.copyOf(metrics.get("methods").propertyNames()));
  }
}
