package org.hemilux.scenes.assimp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.math.Transform;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.scene.Attenuation;
import org.hemilux.core.scene.Camera;
import org.hemilux.core.scene.Distribution;
import org.hemilux.core.scene.Light;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.read.CameraNames;
import org.hemilux.scenes.read.Loading;
import org.hemilux.scenes.read.Text;

/**
 * Reads 3D Studio's files, whose up is +Z and whose unit is not reliable. Cameras and lights come
 * straight from their chunks, since Assimp loses their targets and takes a lens for an angle.
 */
public final class ThreeDsReader {
  private static final int MAIN = 0x4d4d;
  private static final int EDITOR = 0x3d3d;
  private static final int OBJECT = 0x4000;
  private static final int LIGHT = 0x4600;
  private static final int SPOT = 0x4610;
  private static final int OFF = 0x4620;
  private static final int MULTIPLIER = 0x465b;
  private static final int CAMERA = 0x4700;
  private static final int FLOAT_COLOUR = 0x10;
  private static final int HEADER_BYTES = 6;

  /** A lens is given in millimetres, for film of this width. */
  private static final double FILM_WIDTH = 36;

  private ThreeDsReader() {}

  public static Scene read(Path file, Loading loading) {
    var source = new Source(file, Format.THREE_DS, loading);
    byte[] content = FileBytes.read(file);
    Scene.Builder scene =
        new Model(source, Model.importOf(source, "3ds", content), Format.FROM_Z_UP).objects();
    var names = new CameraNames();
    for (ByteBuffer main : chunks(ByteBuffer.wrap(content), MAIN)) {
      for (ByteBuffer editor : chunks(main, EDITOR)) {
        chunks(editor, OBJECT).forEach(object -> addObject(object, scene, names, source));
      }
    }
    return scene.build();
  }

  private static void addObject(
      ByteBuffer object, Scene.Builder scene, CameraNames names, Source source) {
    var letters = new ByteArrayOutputStream();
    while (object.hasRemaining() && object.get() != 0) {
      letters.write(object.get(object.position() - 1));
    }
    String name = letters.toString(ISO_8859_1);
    try {
      for (ByteBuffer camera : chunks(object, CAMERA)) {
        scene.camera(names.unique(name), camera(camera).transformed(Format.FROM_Z_UP));
      }
      for (ByteBuffer light : chunks(object, LIGHT)) {
        Vec3 position = vector(light);
        if (chunks(light, OFF).isEmpty()) {
          scene.add(light(position, light).transformed(Format.FROM_Z_UP));
        }
      }
    } catch (IllegalArgumentException | BufferUnderflowException _) {
      source.warn("the camera or light " + Text.quote(name) + " is damaged, and is skipped");
    }
  }

  private static Camera camera(ByteBuffer chunk) {
    Vec3 eye = vector(chunk);
    Vec3 target = vector(chunk);
    double roll = chunk.getFloat();
    double lens = chunk.getFloat();
    Vec3 ahead = target.minus(eye);
    Vec3 level = ahead.cross(Vec3.Z).length() > 1e-6 * ahead.length() ? Vec3.Z : Vec3.Y;
    Camera camera =
        Camera.looking(eye, target).withUp(Transform.rotation(ahead, roll).direction(level));
    return CamerasAndLights.withHorizontalField(
        camera, 2 * Math.atan(FILM_WIDTH / 2 / lens), CamerasAndLights.USUAL_ASPECT);
  }

  /** A classic light without fall-off. */
  private static Light light(Vec3 position, ByteBuffer parts) {
    Rgb intensity = Rgb.grey(Math.PI);
    for (ByteBuffer colour : chunks(parts, FLOAT_COLOUR)) {
      intensity = intensity.times(new Rgb(colour.getFloat(), colour.getFloat(), colour.getFloat()));
    }
    for (ByteBuffer multiplier : chunks(parts, MULTIPLIER)) {
      intensity = intensity.times(multiplier.getFloat());
    }
    Distribution distribution = Distribution.UNIFORM;
    for (ByteBuffer spot : chunks(parts, SPOT)) {
      distribution =
          CamerasAndLights.cone(vector(spot).minus(position), spot.getFloat(), spot.getFloat());
    }
    return new Light.Point(position, intensity, intensity, Attenuation.NONE, distribution);
  }

  /** Returns the bodies of the chunks of one kind among those in the rest of a buffer. */
  private static List<ByteBuffer> chunks(ByteBuffer parent, int id) {
    ByteBuffer all = parent.slice().order(ByteOrder.LITTLE_ENDIAN);
    var found = new ArrayList<ByteBuffer>();
    for (int at = 0; all.limit() - at >= HEADER_BYTES; ) {
      int length = Math.clamp(all.getInt(at + 2), HEADER_BYTES, all.limit() - at);
      if (Short.toUnsignedInt(all.getShort(at)) == id) {
        found.add(
            all.slice(at + HEADER_BYTES, length - HEADER_BYTES).order(ByteOrder.LITTLE_ENDIAN));
      }
      at += length;
    }
    return found;
  }

  private static Vec3 vector(ByteBuffer chunk) {
    return new Vec3(chunk.getFloat(), chunk.getFloat(), chunk.getFloat());
  }
}
