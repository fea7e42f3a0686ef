package org.hemilux.scenes.assimp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.hemilux.core.math.Vec3;
import org.hemilux.scenes.read.Text;

/**
 * The structure of a DXF file: its unit, layers and blocks. The faces are copied out for Assimp,
 * with those of each block, layer and colour on a numbered layer of their own.
 */
final class DxfDrawing {
  /** Faces that are drawn alike. */
  record Part(String layer, int colour) {}

  /** A block, or the drawing itself, with the number of each of its parts. */
  record Block(Vec3 base, Map<Part, Integer> parts, List<DxfEntity> inserts) {
    Block(Vec3 base) {
      this(base, new LinkedHashMap<>(), new ArrayList<>());
    }
  }

  /** By $INSUNITS: none, inch, foot, mile, mm, cm, m, km, µin, mil, yard, Å, nm, µm and dm. */
  private static final double[] METRES = {
    1, 0.0254, 0.3048, 1609.344, 1e-3, 1e-2, 1, 1e3, 2.54e-8, 2.54e-5, 0.9144, 1e-10, 1e-9, 1e-6,
    0.1
  };

  private static final int POLYGON_MESH = 16;
  private static final int POLYFACE = 64;
  private static final Set<String> OTHER_SURFACES =
      Set.of("3DSOLID", "BODY", "REGION", "MESH", "SOLID", "POLYGON MESH");

  private final Source source;
  private final Block model = new Block(Vec3.ZERO);
  private final Map<String, Block> blocks = new HashMap<>();
  private final Map<String, DxfEntity> layers = new HashMap<>();
  private final StringBuilder faces = new StringBuilder();

  private double metres = 1;
  private int partCount;

  DxfDrawing(List<DxfEntity> entities, Source source) {
    this.source = source;
    String section = "";
    Block block = model;
    int polyface = -1;
    for (DxfEntity entity : entities) {
      boolean drawn =
          (section.equals("BLOCKS") || section.equals("ENTITIES"))
              && entity.integer(67, 0) == 0; // not on paper
      switch (entity.type()) {
        case "SECTION" -> {
          section = entity.text(2, "");
          readUnit(entity);
        }
        case "LAYER" -> layers.put(key(entity.text(2, "")), entity);
        case "BLOCK" -> {
          block = new Block(entity.point(10, 0));
          blocks.put(key(entity.text(2, "")), block);
        }
        case "ENDBLK", "ENDSEC" -> block = model;
        case "VERTEX", "SEQEND" -> copy(entity, polyface);
        default -> polyface = drawn ? add(entity, block) : -1;
      }
    }
  }

  Block model() {
    return model;
  }

  double metres() {
    return metres;
  }

  /** Returns the block of a name, or an empty one with a warning. */
  Block block(String name) {
    if (!blocks.containsKey(key(name))) {
      source.warn(
          "the block "
              + Text.quote(name)
              + " is missing. If it is an external reference, bind it before the export");
    }
    return blocks.getOrDefault(key(name), new Block(Vec3.ZERO));
  }

  int colourOf(String layer) {
    DxfEntity entry = layers.get(key(layer));
    return entry == null ? DxfColours.PLAIN : DxfColours.of(entry, DxfColours.PLAIN);
  }

  /** Tells whether a layer is neither off nor frozen. */
  boolean shows(String layer) {
    DxfEntity entry = layers.get(key(layer));
    return entry == null || (entry.integer(62, 0) >= 0 && entry.integer(70, 0) % 2 == 0);
  }

  /** Returns a DXF file of all the faces, or an empty text if there are none. */
  String faces() {
    return faces.isEmpty() ? "" : "0\nSECTION\n2\nENTITIES\n" + faces + "0\nENDSEC\n0\nEOF\n";
  }

  private void readUnit(DxfEntity section) {
    int at = section.pairs().indexOf(new DxfEntity.Pair(9, "$INSUNITS"));
    if (at >= 0) {
      int unit =
          new DxfEntity(
                  "HEADER",
                  section.line(),
                  section.pairs().subList(at, section.pairs().size()),
                  source)
              .integer(70, 0);
      metres = unit >= 0 && unit < METRES.length ? METRES[unit] : 1;
    }
  }

  /** Takes an entity, and returns the number of its part if its vertices follow, or else −1. */
  private int add(DxfEntity entity, Block block) {
    int flags = entity.type().equals("POLYLINE") ? entity.integer(70, 0) : 0;
    String type = (flags & POLYGON_MESH) != 0 ? "POLYGON MESH" : entity.type();
    if (type.equals("3DFACE") || (flags & POLYFACE) != 0) {
      var part = new Part(entity.text(8, "0"), DxfColours.of(entity, DxfColours.BY_LAYER));
      int number = block.parts.computeIfAbsent(part, _ -> partCount++);
      copy(entity, number);
      return type.equals("3DFACE") ? -1 : number;
    }
    if (type.equals("INSERT")) {
      block.inserts.add(entity);
    } else if (OTHER_SURFACES.contains(type)
        || type.endsWith("SURFACE")
        || entity.number(39, 0) != 0) {
      warn(
          entity,
          Text.quote(type)
              + " entities are skipped. Export them as 3D faces or polyface meshes, or the model as FBX or glTF");
    } else {
      warn(entity, "lines, curves and text are skipped, since they have no surface");
    }
    return -1;
  }

  private void copy(DxfEntity entity, int part) {
    if (part >= 0) {
      faces.append("0\n").append(entity.type()).append("\n8\n").append(part).append('\n');
      for (DxfEntity.Pair pair : entity.pairs()) {
        int code = pair.code();
        if (code >= 10 && code < 40) {
          faces.append(code).append('\n').append(entity.number(code, 0)).append('\n');
        } else if (code >= 70 && code <= 74) { // a negative vertex only hides an edge
          faces
              .append(code)
              .append('\n')
              .append(Math.abs((long) entity.integer(code, 0)))
              .append('\n');
        }
      }
    }
  }

  private void warn(DxfEntity entity, String warning) {
    source.loading().warn(source.file(), entity.line(), warning);
  }

  private static String key(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
