package org.hemilux.scenes;

import java.nio.file.Path;
import java.util.List;
import org.hemilux.core.colour.Spectrum;
import org.hemilux.core.report.Monitor;
import org.hemilux.core.scene.Photometry;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.bundled.Bundled;
import org.hemilux.scenes.csv.SpectrumCsv;
import org.hemilux.scenes.ies.IesReader;
import org.hemilux.scenes.read.Loading;

/** Loads a scene from a file in any format that hemilux reads. */
public final class Scenes {
  private Scenes() {}

  /** Loads a scene and ignores warnings; see {@link #load(Path, Monitor)}. */
  public static Scene load(Path file) {
    return load(file, Monitor.SILENT);
  }

  /**
   * Loads a scene, with the files that it names. The extension chooses the format, and the file may
   * be gzipped. The scene holds what the file says: no camera or light is added.
   *
   * @param monitor hears of whatever was missing, skipped or guessed
   * @throws org.hemilux.core.report.InputException if the file cannot be read
   */
  public static Scene load(Path file, Monitor monitor) {
    return loading(monitor).include(file);
  }

  /**
   * Loads a glTF file in one of its variants of materials, by KHR_materials_variants.
   *
   * @throws org.hemilux.core.report.InputException if the file cannot be read, or has no variant of
   *     that name
   */
  public static Scene loadVariant(Path file, String variant, Monitor monitor) {
    return loading(monitor).include(file, variant);
  }

  /** Returns the names of the scenes that come with hemilux. */
  public static List<String> bundledNames() {
    return Bundled.NAMES;
  }

  /**
   * Loads a scene that comes with hemilux, such as {@code cornell}.
   *
   * @throws org.hemilux.core.report.InputException if there is none of that name
   */
  public static Scene bundled(String name) {
    return Bundled.read(name, loading(Monitor.SILENT));
  }

  /**
   * Reads a luminaire's intensities, in candela, from an IES LM-63 file of type A, B or C.
   *
   * @throws org.hemilux.core.report.InputException if the file cannot be read
   */
  public static Photometry photometry(Path file, Monitor monitor) {
    return IesReader.read(file, loading(monitor));
  }

  /**
   * Reads a light from a CSV table of wavelengths, in nanometres, and values.
   *
   * @param column the values' heading, or their column's number from 1; empty if there is no choice
   * @throws org.hemilux.core.report.InputException if the file cannot be read
   */
  public static Spectrum lightSpectrum(Path file, String column, Monitor monitor) {
    return SpectrumCsv.read(file, column, Spectrum::light, loading(monitor));
  }

  /** Reads a reflectance from a CSV table, as {@link #lightSpectrum} reads a light. */
  public static Spectrum reflectanceSpectrum(Path file, String column, Monitor monitor) {
    return SpectrumCsv.read(file, column, Spectrum::reflectance, loading(monitor));
  }

  private static Loading loading(Monitor monitor) {
    return new Loading(Formats::read, monitor);
  }
}
