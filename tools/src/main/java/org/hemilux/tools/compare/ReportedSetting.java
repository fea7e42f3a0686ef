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
import org.hemilux.tools.session.RenderResult;

/** One thing that a reader needs to know to repeat a comparison. */
record ReportedSetting(String name, String value) {
  static List<ReportedSetting> about(Report report) {
    RenderSettings view = report.view;
    var settings = new ArrayList<ReportedSetting>();
    settings.add(
        new ReportedSetting(
            "Software", report.invocation.software() + ", on Java " + Runtime.version().feature()));
    settings.add(new ReportedSetting("Scene", report.invocation.scene()));
    settings.add(
        new ReportedSetting(
            "Picture", view.width() + " × " + view.height() + " pixels, seed " + view.seed()));
    view.camera()
        .ifPresent(camera -> settings.add(new ReportedSetting("Camera", describe(camera))));
    String toneMap = report.display.toneMap().name().toLowerCase(Locale.ROOT);
    settings.add(
        new ReportedSetting(
            "Display", "exposure " + Numbers.brief(report.stops) + " stops, tone map " + toneMap));
    settings.add(
        new ReportedSetting(
            "Machine",
            view.threads()
                + " threads, "
                + System.getProperty("os.name")
                + " on "
                + System.getProperty("os.arch")));
    for (Column column : report.columns) {
      RenderResult result = column.result();
      settings.add(
          new ReportedSetting(
              column.name(), result.variant().with("spp", result.settings().samples()).toString()));
    }
    return settings;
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
