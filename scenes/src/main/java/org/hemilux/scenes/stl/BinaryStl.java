package org.hemilux.scenes.stl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.colour.cie.Srgb;
import org.hemilux.core.report.InputException;
import org.hemilux.core.scene.Material;
import org.hemilux.core.scene.Mesh;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.scene.SceneObject;
import org.hemilux.scenes.read.ColourList;
import org.hemilux.scenes.read.FileNames;
import org.hemilux.scenes.read.Loading;

/**
 * Reads the binary form of STL: 80 bytes of any text and a count; then for each facet a normal and
 * three vertices as floats, and 16 bits that may hold a colour.
 */
final class BinaryStl {
  private static final int COUNT_OFFSET = 80;
  private static final int HEADER_BYTES = 84;
  private static final int FACET_BYTES = 50;
  private static final int NORMAL_BYTES = 12;
  private static final int FLAG = 0x8000;
  private static final String COLOUR_MARK = "COLOR=";

  /** MeshLab's default colour has three bytes, where Materialise's has four. */
  private static final Pattern BY_MESHLAB = Pattern.compile("(?s)COLOR=... MATERIAL=");

  private final Path file;
  private final ByteBuffer in;

  BinaryStl(Path file, byte[] bytes) {
    this.file = file;
    in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasExactLength() {
    return in.limit() >= HEADER_BYTES && in.limit() == HEADER_BYTES + FACET_BYTES * declaredCount();
  }

  Scene read(Loading loading) {
    int count = count(loading);
    if (count == 0) {
      return Scene.builder().build();
    }
    Mesh mesh = coloured(Mesh.of(positions(count), IntStream.range(0, 3 * count).toArray()));
    Material material = ColourList.materialFor(mesh);
    return Scene.builder().add(new SceneObject(FileNames.stem(file), mesh, material)).build();
  }

  private long declaredCount() {
    return Integer.toUnsignedLong(in.getInt(COUNT_OFFSET));
  }

  private int count(Loading loading) {
    if (in.limit() < HEADER_BYTES) {
      throw new InputException(file, "the file ends within its header", "Check that it is whole");
    }
    long declared = declaredCount();
    int room = (in.limit() - HEADER_BYTES) / FACET_BYTES;
    if (declared > room) {
      throw new InputException(
          file,
          "byte " + COUNT_OFFSET,
          "the header declares " + declared + " facets, but the file has room for " + room,
          "Check that the file is whole");
    }
    if (declared < room) {
      // Programs that write to a stream cannot go back to fill in the count.
      boolean unset = declared == 0 && (in.limit() - HEADER_BYTES) % FACET_BYTES == 0;
      String outcome = unset ? "all are read" : "the rest is skipped";
      loading.warn(file, 0, "the file holds more than its " + declared + " facets; " + outcome);
      return unset ? room : (int) declared;
    }
    return room;
  }

  private double[] positions(int count) {
    var positions = new double[9 * count];
    for (int i = 0; i < positions.length; i++) {
      int offset = HEADER_BYTES + FACET_BYTES * (i / 9) + NORMAL_BYTES + Float.BYTES * (i % 9);
      positions[i] = in.getFloat(offset);
      if (!Double.isFinite(positions[i])) {
        throw new InputException(
            file, "byte " + offset, "a coordinate is no finite number", "Export the model again");
      }
    }
    return positions;
  }

  /**
   * Adds facet colours, of 5 bits for each component. Materialise's files have a default colour in
   * the header, red in the low bits, and the top bit set where the default applies. VisCAM's and
   * SolidView's have blue in the low bits, and the top bit set where there is a colour. MeshLab
   * writes Materialise's header and order with VisCAM's top bit.
   */
  private Mesh coloured(Mesh mesh) {
    int[] words = IntStream.range(0, mesh.triangleCount()).map(this::colourWord).toArray();
    String header = new String(in.array(), 0, COUNT_OFFSET, ISO_8859_1);
    int mark = header.indexOf(COLOUR_MARK);
    boolean materialise = mark >= 0 && mark + COLOUR_MARK.length() + 3 <= COUNT_OFFSET;
    if (!materialise && Arrays.stream(words).noneMatch(word -> word >= FLAG)) {
      return mesh;
    }
    boolean flagMeansDefault = materialise && !BY_MESHLAB.matcher(header).lookingAt();
    boolean unused = Arrays.stream(words).allMatch(word -> word == 0);
    Rgb fallback =
        materialise
            ? byteColour(mark + COLOUR_MARK.length())
            : Rgb.grey(Srgb.encode(Material.NEUTRAL.diffuse().rgb().luminance()));
    var colours = new ColourList();
    for (int word : words) {
      boolean own = flagMeansDefault ? word < FLAG && !unused : word >= FLAG;
      Rgb colour = own ? unpack(word, materialise) : fallback;
      colours.add(colour.r(), colour.g(), colour.b(), 1);
    }
    int[] facets = IntStream.range(0, 3 * words.length).map(corner -> corner / 3).toArray();
    return mesh.withColours(colours.linear(), facets);
  }

  private int colourWord(int facet) {
    return Short.toUnsignedInt(in.getShort(HEADER_BYTES + FACET_BYTES * (facet + 1) - Short.BYTES));
  }

  private Rgb byteColour(int offset) {
    return new Rgb(in.get(offset) & 255, in.get(offset + 1) & 255, in.get(offset + 2) & 255)
        .times(1 / 255.0);
  }

  private static Rgb unpack(int word, boolean redIsLow) {
    double low = (word & 31) / 31.0;
    double green = ((word >> 5) & 31) / 31.0;
    double high = ((word >> 10) & 31) / 31.0;
    return redIsLow ? new Rgb(low, green, high) : new Rgb(high, green, low);
  }
}
