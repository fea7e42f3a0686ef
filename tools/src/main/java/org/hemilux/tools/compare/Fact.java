package org.hemilux.tools.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Camera;
import org.hemilux.tools.figure.Numbers;
import org.hemilux.tools.studio.Take;

/** One thing that a reader needs to know to repeat a comparison. */
record Fact(String name, String value) {
  static List<Fact> about(Report report) {
    RenderSettings view = report.view;
    var facts = new ArrayList<Fact>();
    facts.add(
        new Fact(
            "Software", report.origin.software() + ", on Java " + Runtime.version().feature()));
    facts.add(new Fact("Scene", report.origin.scene()));
    facts.add(
        new Fact("Picture", view.width() + " × " + view.height() + " pixels, seed " + view.seed()));
    view.camera().ifPresent(camera -> facts.add(new Fact("Camera", describe(camera))));
    String toneMap = report.display.toneMap().name().toLowerCase(Locale.ROOT);
    facts.add(
        new Fact(
            "Display", "exposure " + Numbers.brief(report.stops) + " stops, tone map " + toneMap));
    facts.add(
        new Fact(
            "Machine",
            view.threads()
                + " threads, "
                + System.getProperty("os.name")
                + " on "
                + System.getProperty("os.arch")));
    for (Column column : report.columns) {
      Take take = column.take();
      facts.add(
          new Fact(
              column.name(), take.variant().with("spp", take.settings().samples()).toString()));
    }
    return facts;
  }

  private static String describe(Camera camera) {
    String extent =
        switch (camera.projection()) {
          case Camera.Perspective lens -> "fov " + Numbers.plain(lens.fov());
          case Camera.Orthographic box -> "orthographic height " + Numbers.plain(box.height());
        };
    return "eye %s, at %s, up %s, %s"
        .formatted(point(camera.eye()), point(camera.at()), point(camera.up()), extent);
  }

  private static String point(Vec3 v) {
    return Stream.of(v.x(), v.y(), v.z()).map(Numbers::plain).collect(Collectors.joining(","));
  }
}
