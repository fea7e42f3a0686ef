package org.hemilux.scenes.read;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hemilux.core.files.FileBytes;

/**
 * The text of a file in any usual encoding: UTF-8 or UTF-16 with or without a byte order mark, or a
 * legacy code page, which is taken for Windows-1252. It is kept as bytes in which ASCII is itself.
 */
public final class Text {
  private static final Charset WESTERN = Charset.forName("windows-1252");
  private static final List<String> OTHER_CODE_PAGES =
      List.of("windows-1251", "windows-1250", "windows-31j", "GBK", "Big5", "x-windows-949");
  private static final byte CTRL_Z = 0x1a;

  final Path file;
  final byte[] bytes;
  final int start;
  final int end;

  private Text(Path file, byte[] bytes, int start) {
    this.file = file;
    this.bytes = bytes;
    this.start = start;
    int last = bytes.length;
    while (last > start && (bytes[last - 1] == CTRL_Z || bytes[last - 1] == 0)) {
      last--;
    }
    end = last;
  }

  /** Reads a file, which may be gzipped. */
  public static Text read(Path file) {
    return of(file, FileBytes.read(file));
  }

  /** Wraps the content of a file, without copying it unless it is UTF-16. */
  public static Text of(Path file, byte[] bytes) {
    if (startsWith(bytes, 0xff, 0xfe) || isWideAscii(bytes, 0)) {
      return of(file, new String(bytes, UTF_16LE).getBytes(UTF_8));
    }
    if (startsWith(bytes, 0xfe, 0xff) || isWideAscii(bytes, 1)) {
      return of(file, new String(bytes, UTF_16BE).getBytes(UTF_8));
    }
    return new Text(file, bytes, startsWith(bytes, 0xef, 0xbb, 0xbf) ? 3 : 0);
  }

  /** Returns the whole text up to any Ctrl-Z, with each line end as {@code \n}. */
  public String string() {
    String all = decode(start, end).replace("\r\n", "\n").replace('\r', '\n');
    int stop = all.indexOf(CTRL_Z);
    return stop < 0 ? all : all.substring(0, stop);
  }

  /**
   * Tells whether the text is in a legacy code page, so that its letters beyond ASCII are a guess.
   */
  public boolean isGuessed() {
    return !decode(start, end).equals(new String(bytes, start, end - start, UTF_8));
  }

  /** Tells whether the start holds a zero byte, as no text and nearly all binary data does. */
  public boolean looksBinary() {
    return IntStream.range(start, Math.min(end, 1024)).anyMatch(i -> bytes[i] == 0);
  }

  /** Returns a cursor at the start of the text. */
  public Tokens tokens(Tokens.Syntax... syntax) {
    return new Tokens(this, List.of(syntax));
  }

  /** Quotes a piece of a file for a message: short, and without characters that hide. */
  public static String quote(String piece) {
    String shown = piece.length() > 120 ? piece.substring(0, 117) + "..." : piece;
    return "'" + shown.replaceAll("\\p{Cc}", "?").replace("\u00a0", "<no-break space>") + "'";
  }

  /** Joins accents to their letters. macOS stores them apart, and the two look the same. */
  public static String composed(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC);
  }

  /**
   * Decodes UTF-8, taking any stray bytes for Windows-1252. A legacy code page forms a sequence of
   * UTF-8 only now and then, so unless sequences outnumber strays, all the bytes are taken that
   * way.
   */
  String decode(int from, int to) {
    String unicode = new String(bytes, from, to - from, UTF_8);
    if (isWhole(unicode)) {
      return unicode;
    }
    ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
    CharBuffer out = CharBuffer.allocate(to - from);
    CharsetDecoder decoder = UTF_8.newDecoder();
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(legacy(in.position(), in.position() + 1));
      in.get();
      strays++;
    }
    String mended = out.flip().toString();
    long sequences = mended.codePoints().filter(c -> c >= 128).count() - strays;
    return strays < sequences ? mended : legacy(from, to);
  }

  private String legacy(int from, int to) {
    // Windows-1252 leaves five bytes undefined; Latin-1 keeps them for other readings.
    String western = new String(bytes, from, to - from, WESTERN);
    return isWhole(western) ? western : new String(bytes, from, to - from, ISO_8859_1);
  }

  /** Returns a name, and then what its bytes would have meant in other code pages. */
  static Stream<String> readings(String name) {
    if (name.chars().allMatch(c -> c < 128)) {
      return Stream.of(name);
    }
    Stream<String> others =
        Stream.of(WESTERN, ISO_8859_1, UTF_8) // a short legacy name may happen to be valid UTF-8
            .filter(assumed -> assumed.newEncoder().canEncode(name))
            .map(name::getBytes)
            .flatMap(
                bytes ->
                    OTHER_CODE_PAGES.stream()
                        .filter(Charset::isSupported)
                        .map(page -> new String(bytes, Charset.forName(page))));
    return Stream.concat(Stream.of(name), others).distinct();
  }

  private static boolean isWhole(String decoded) {
    return decoded.indexOf(0xfffd) < 0;
  }

  /** Tells whether the first two characters are ASCII in 16 bits, with the low byte as given. */
  private static boolean isWideAscii(byte[] bytes, int low) {
    return bytes.length >= 4
        && bytes[low] > 0
        && bytes[low + 2] > 0
        && bytes[1 - low] == 0
        && bytes[3 - low] == 0;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    return bytes.length >= mark.length
        && IntStream.range(0, mark.length).allMatch(i -> bytes[i] == (byte) mark[i]);
  }
}
