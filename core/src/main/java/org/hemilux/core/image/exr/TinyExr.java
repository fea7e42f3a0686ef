package org.hemilux.core.image.exr;

import static java.lang.foreign.MemorySegment.NULL;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.foreign.ValueLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.hemilux.core.files.Platform;
import org.hemilux.core.image.exr.bindings.EXRChannelInfo;
import org.hemilux.core.image.exr.bindings.EXRHeader;
import org.hemilux.core.image.exr.bindings.TinyExrApi;
import org.hemilux.core.report.InputException;

/** Loads the native library on first use, and gives its calls their plain names. */
public final class TinyExr {
  /** Why the library could not be loaded, or nothing if it was. */
  private static final Optional<String> FAILURE = load();

  private TinyExr() {}

  /** Throws an {@link InputException} that names the file if the library is not to be had. */
  public static void require(Path file) {
    if (FAILURE.isPresent()) {
      throw new InputException(
          file,
          "the library for EXR cannot be loaded (" + FAILURE.get() + ")",
          "Use .pfm or .hdr, or set java.io.tmpdir to a writable folder that allows programs");
    }
  }

  private static Optional<String> load() {
    String resource = Platform.libraryResource("tinyexr", System.mapLibraryName("lwjgl_tinyexr"));
    try (InputStream library = TinyExr.class.getResourceAsStream(resource)) {
      if (library == null) {
        return Optional.of("there is no " + resource);
      }
      loadCopy(library);
      SymbolLookup c = Linker.nativeLinker().defaultLookup();
      MemorySegment malloc = c.findOrThrow("malloc");
      MemorySegment free = c.findOrThrow("free");
      // TinyEXR asks for no aligned memory, and Windows has no aligned_alloc.
      TinyExrApi.Java_org_lwjgl_util_tinyexr_LibTinyEXR_setupMalloc(
          NULL,
          NULL,
          malloc,
          c.findOrThrow("calloc"),
          c.findOrThrow("realloc"),
          free,
          c.find("aligned_alloc").orElse(NULL),
          free);
      return Optional.empty();
    } catch (IOException | LinkageError | RuntimeException e) {
      return Optional.of(e.getMessage() == null ? e.toString() : e.getMessage());
    }
  }

  /** The system loads libraries only from files, never from a jar. */
  @SuppressWarnings("restricted")
  private static void loadCopy(InputStream library) throws IOException {
    Path copy = Files.createTempFile("hemilux-", System.mapLibraryName("tinyexr")).toAbsolutePath();
    try {
      Files.write(copy, library.readAllBytes(), StandardOpenOption.WRITE);
      System.load(copy.toString());
    } finally {
      if (!copy.toFile().delete()) { // Windows locks a loaded library.
        copy.toFile().deleteOnExit();
      }
    }
  }

  /** Describes pixels whose data window starts at (0, 0), and that are held as 32-bit values. */
  static MemorySegment header(
      int width, int height, List<Channel> channels, Compression compression, Arena arena) {
    MemorySegment infos = EXRChannelInfo.allocateArray(channels.size(), arena);
    for (int i = 0; i < channels.size(); i++) {
      Channel channel = channels.get(i);
      MemorySegment info = EXRChannelInfo.asSlice(infos, i);
      EXRChannelInfo.name(info).setString(0, channel.name());
      EXRChannelInfo.pixel_type(info, channel.type());
      EXRChannelInfo.x_sampling(info, 1);
      EXRChannelInfo.y_sampling(info, 1);
      EXRChannelInfo.p_linear(info, channel.linearity());
    }
    int[] stored = channels.stream().mapToInt(Channel::type).toArray();
    int[] held = channels.stream().mapToInt(Channel::typeInMemory).toArray();
    MemorySegment header = EXRHeader.allocate(arena);
    EXRHeader.data_max_x(header, width - 1);
    EXRHeader.data_max_y(header, height - 1);
    EXRHeader.num_channels(header, channels.size());
    EXRHeader.channels(header, infos);
    EXRHeader.pixel_types(header, arena.allocateFrom(ValueLayout.JAVA_INT, stored));
    EXRHeader.requested_pixel_types(header, arena.allocateFrom(ValueLayout.JAVA_INT, held));
    EXRHeader.compression_type(header, compression.code());
    return header;
  }

  /** Fills {@code image}, which the caller must pass to {@link #freeImage} if this succeeds. */
  static boolean loadImage(MemorySegment image, MemorySegment header, MemorySegment file) {
    return TinyExrApi.Java_org_lwjgl_util_tinyexr_TinyEXR_nLoadEXRImageFromMemory(
            NULL, NULL, image, header, file, file.byteSize(), NULL)
        == 0;
  }

  static void freeImage(MemorySegment image) {
    TinyExrApi.Java_org_lwjgl_util_tinyexr_TinyEXR_nFreeEXRImage(NULL, NULL, image);
  }

  /** Returns the bytes of a file, which are freed with the arena. */
  @SuppressWarnings("restricted")
  static MemorySegment saveImage(MemorySegment image, MemorySegment header, Arena arena)
      throws IOException {
    MemorySegment result = arena.allocate(ValueLayout.ADDRESS);
    long size =
        TinyExrApi.Java_org_lwjgl_util_tinyexr_TinyEXR_nSaveEXRImageToMemory(
            NULL, NULL, image, header, result, NULL);
    if (size <= 0) {
      throw new IOException("TinyEXR could not encode the picture");
    }
    return result.get(ValueLayout.ADDRESS, 0).reinterpret(size, arena, TinyExrApi::free);
  }
}
