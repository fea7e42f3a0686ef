package org.hemilux.scenes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hemilux.core.report.InputException;

/** Well-known formats that hemilux does not read, and the way from each to one that it does. */
final class UnreadFormats {
  private record Advice(String extensions, String format, String remedy) {}

  private static final String BY_BLENDER = "Import it into Blender, and export it as glTF";
  private static final String FROM_CAD =
      "Export a mesh from your CAD program or from FreeCAD, as glTF, 3MF, OBJ or STL";

  private static final List<Advice> ADVICE =
      List.of(
          new Advice("usd usda usdc usdz", "USD", BY_BLENDER),
          new Advice("abc", "Alembic", BY_BLENDER),
          new Advice(
              "blend", "Blender's own format", "In Blender, choose File > Export > glTF 2.0"),
          new Advice(
              "skp", "SketchUp's own format", "In SketchUp, export a 3D model as GLB or Collada"),
          new Advice("step stp stpz", "STEP", FROM_CAD),
          new Advice("iges igs", "IGES", FROM_CAD),
          new Advice(
              "sldprt sldasm ipt iam f3d catpart catproduct fcstd x_t x_b sat jt",
              "a CAD program's format of solids",
              FROM_CAD),
          new Advice("dwg", "DWG", "Export it as FBX, or save its meshes as ASCII DXF"),
          new Advice("rvt rfa", "Revit's own format", "In Revit, export it as IFC or FBX"),
          new Advice("pln", "Archicad's own format", "In Archicad, save it as IFC"),
          new Advice("ifcxml", "IFC in XML", "Export it as IFC in text, which ends in .ifc"),
          new Advice("3dm", "Rhino's own format", "In Rhino, export it as glTF or OBJ"),
          new Advice("max", "3ds Max's own format", "In 3ds Max, export it as glTF or FBX"),
          new Advice("ma mb", "Maya's own format", "In Maya, export it as FBX"),
          new Advice("c4d", "Cinema 4D's own format", "In Cinema 4D, export it as glTF or FBX"),
          new Advice("lwo lws", "LightWave's own format", "In LightWave, export it as FBX or OBJ"),
          new Advice(
              "x3dv x3dvz x3db x3dbz",
              "X3D in its classic or binary encoding",
              "Save it as X3D in XML, which ends in .x3d, or as VRML97"),
          new Advice(
              "drc",
              "a bare Draco mesh",
              "Convert it to PLY with draco_decoder, or use it within glTF"),
          new Advice("kmz", "KMZ", "Unzip it, and open the .dae file within"));

  private UnreadFormats() {}

  /** Returns the error for a file, if its extension is that of a known format. */
  static Optional<InputException> refusal(Path file, String extension) {
    return ADVICE.stream()
        .filter(advice -> List.of(advice.extensions.split(" ", -1)).contains(extension))
        .map(
            advice ->
                new InputException(file, "hemilux does not read " + advice.format, advice.remedy))
        .findFirst();
  }
}
