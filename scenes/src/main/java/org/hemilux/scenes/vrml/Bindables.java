package org.hemilux.scenes.vrml;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.read.CameraNames;

/** Viewpoints, and the Background and NavigationInfo that a browser would bind: the first. */
final class Bindables {
  private static final double DEFAULT_FIELD = Math.PI / 4;

  private final Scene.Builder scene;
  private final CameraNames names = new CameraNames();
  private final Set<String> bound = new HashSet<>();
  private boolean headlight = true;
  private Optional<Camera> viewer = Optional.empty();

  Bindables(Scene.Builder scene) {
    this.scene = scene;
  }

  boolean headlight() {
    return headlight;
  }

  /** Returns the first viewpoint so far. */
  Optional<Camera> viewer() {
    return viewer;
  }

  void navigation(Node node) {
    if (bound.add(node.type())) {
      headlight = node.flag("headlight", true);
    }
  }

  void viewpoint(Node node, Transform world) {
    double field = node.amount("fieldOfView", DEFAULT_FIELD);
    if (field == 0 || field >= Math.PI) {
      node.source().warn("Viewpoint fieldOfView should lie between 0 and pi; the default is used");
      field = DEFAULT_FIELD;
    }
    Transform place =
        node.rotation("orientation")
            .then(Transform.translation(node.vector("position", 0, 0, 10)))
            .then(world);
    Camera camera =
        Camera.looking(place.offset(), place.offset().minus(place.zAxis().normalised()))
            .withUp(place.yAxis())
            .withFov(Math.toDegrees(field))
            .withAspect(1); // the field spans the smaller side
    String description = node.strings("description").stream().findFirst().orElse("Viewpoint");
    scene.camera(names.unique(node.name(description)), camera);
    viewer = Optional.of(viewer.orElse(camera));
  }

  /** A scene's background has one colour, so it takes that of the sky at the horizon. */
  void background(Node node) {
    if (!bound.add(node.type())) {
      return;
    }
    List<Vec3> sky = Node.vectors(node.tuples("skyColor", 3, 0, 0, 0));
    Vec3 horizon = sky.isEmpty() ? Vec3.ZERO : atHorizon(sky, node.tuples("skyAngle", 1));
    scene.background(
        new Rgb(
            Math.clamp(horizon.x(), 0, 1),
            Math.clamp(horizon.y(), 0, 1),
            Math.clamp(horizon.z(), 0, 1)));
    boolean pictures =
        Stream.of("back", "bottom", "front", "left", "right", "top")
            .anyMatch(side -> !node.strings(side + "Url").isEmpty());
    if (pictures
        || sky.stream().distinct().count() > 1
        || node.tuples("groundAngle", 1).length > 0) {
      node.source().warn("the Background is drawn in one colour, that of the sky at the horizon");
    }
  }

  /** The first colour is at the zenith, and each other at its angle from there. */
  private static Vec3 atHorizon(List<Vec3> colours, double[] angles) {
    int bands = Math.min(angles.length, colours.size() - 1);
    double top = 0;
    for (int i = 0; i < bands; top = angles[i++]) {
      if (angles[i] >= Math.PI / 2) {
        double t = (Math.PI / 2 - top) / (angles[i] - top);
        return colours.get(i).times(1 - t).plus(colours.get(i + 1).times(t));
      }
    }
    return colours.get(bands);
  }
}
