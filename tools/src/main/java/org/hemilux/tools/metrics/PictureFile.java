package org.hemilux.tools.metrics;

import java.nio.file.Path;
import org.hemilux.core.files.FileBytes;
import org.hemilux.core.image.Display;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.image.inspect.ImageInspector;
import org.hemilux.core.report.Monitor;

/** A picture from a file, which holds either radiance or colours made for the screen. */
public record PictureFile(Path file, Image image, boolean holdsRadiance) {
  /** Reads a picture, and warns of values that the measures cannot take as they are. */
  public static PictureFile read(Path file, Monitor monitor) {
    byte[] content = FileBytes.read(file);
    Image image = ImageFiles.read(content, file);
    new ImageInspector(content, file)
        .primariesWarning()
        .ifPresent(warning -> monitor.warn(file + " " + warning + "."));
    long broken = 0;
    boolean beyondScreen = false;
    for (int y = 0; y < image.height(); y++) {
      for (int i = 0; i < 3 * image.width(); i++) {
        float value = image.get(i / 3, y, i % 3);
        broken += Float.isFinite(value) ? 0 : 1;
        beyondScreen |= value > 1;
      }
    }
    if (broken > 0) {
      monitor.warn(
          "%s: %s values are NaN or infinite; they count as 0 and as the largest float."
              .formatted(file, broken));
    }
    boolean floats = file.toString().matches("(?is).*\\.(exr|hdr|pic|rgbe|pfm)(\\.gz)?");
    return new PictureFile(file, image, floats || beyondScreen);
  }

  /** Compares two files. If only one holds radiance, the display first shows it. */
  public static Comparison compare(Path picture, Path reference, Display display, Monitor monitor) {
    PictureFile a = read(picture, monitor);
    PictureFile b = read(reference, monitor);
    return a.holdsRadiance && b.holdsRadiance
        ? Comparison.hdr(a.image, b.image)
        : Comparison.ldr(a.shown(display, monitor), b.shown(display, monitor));
  }

  private Image shown(Display display, Monitor monitor) {
    if (!holdsRadiance) {
      return image;
    }
    monitor.warn(
        file
            + " holds radiance and the other picture does not, so it is compared as a PNG would show it. Set --exposure and --tone-map to match.");
    return Image.ofSrgb(image.width(), image.height(), display.toSrgb(image));
  }
}
