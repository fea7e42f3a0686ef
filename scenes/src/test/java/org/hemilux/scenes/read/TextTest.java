package org.hemilux.scenes.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hemilux.core.report.InputException;
import org.hemilux.scenes.read.Tokens.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextTest {
  private static final Path FILE = Path.of("a.txt");

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void everyEncodingAndLineEndGivesTheSameText(String charset, boolean marked) {
    String written = (marked ? "\uFEFF" : "") + "grün €\r\n\t2 \r3\n\n4\u001a junk";
    Text text = Text.of(FILE, written.getBytes(Charset.forName(charset)));
    assertEquals("grün €\n\t2 \n3\n\n4", text.string());
    var words = new ArrayList<String>();
    for (Tokens in = text.tokens(); in.hasMore(); ) {
      words.add(in.line() + ":" + in.word());
    }
    assertEquals(List.of("1:grün", "1:€", "2:2", "3:3", "5:4"), words);
  }

  @Test
  void strayBytesDoNotSpoilUtf8() {
    byte[] bytes = "# ? 2020\nfile: grün/木.obj ?".getBytes(UTF_8);
    bytes[2] = (byte) 0xa9;
    assertEquals("# © 2020\nfile: grün/木.obj ?", Text.of(FILE, bytes).string());
    bytes = "äöü?".getBytes(UTF_8);
    bytes[6] = (byte) 0xe9; // begins a sequence that the file's end cuts short
    assertEquals("äöüé", Text.of(FILE, bytes).string());
  }

  @Test
  void anAccidentalSequenceDoesNotMakeLegacyTextUtf8() {
    String written = "„Gruß“ für Jörg"; // the bytes of ß“ are also one letter in UTF-8
    assertEquals(
        written, Text.of(FILE, written.getBytes(Charset.forName("windows-1252"))).string());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ".5",
        "5.",
        "+1",
        "1E+003",
        "-0",
        "-.09",
        "1e23",
        "9007199254740993",
        "4.9e-324",
        "0.000000000000000000000000000001",
        "123456789012345678901234567890",
        "1e-99999999999999999999"
      })
  void numbersAreThoseOfTheJdk(String number) {
    assertEquals(Double.parseDouble(number), tokens(number).number());
  }

  @Property(seed = "1", tries = 2000)
  void numbersAreRoundedCorrectly(@ForAll long seed) {
    var random = new SplittableRandom(seed);
    String number =
        random.nextLong(1L << random.nextInt(1, 40))
            + "."
            + random.nextLong(1L << random.nextInt(1, 40))
            + "e"
            + random.nextInt(-30, 30);
    assertEquals(Double.parseDouble(number), tokens(number).number());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nan", "1e999", "1.#INF", "1.2.3", "1e", "-", "0x10", "1f", "0,8"})
  void otherWordsAreRefusedWithTheirLine(String word) {
    Tokens in = tokens("\n" + word, Syntax.HASH_COMMENTS);
    assertTrue(in.hasMore());
    assertEquals(
        "a.txt:2: expected a finite number but found '" + word + "'. Correct the line.",
        assertThrows(InputException.class, in::number).getMessage());
  }

  @Test
  void aCommaIsABlankOrAPointAsTheFormatSays() {
    Tokens blanks = tokens("1,5", Syntax.COMMA_BLANKS);
    assertEquals(List.of(1, 5), List.of(blanks.integer(), blanks.integer()));
    Tokens points = tokens("1,5", Syntax.DECIMAL_COMMAS);
    assertEquals(1.5, points.number());
    assertTrue(points.sawDecimalComma());
  }

  private static Tokens tokens(String text, Syntax... syntax) {
    return Text.of(FILE, text.getBytes(UTF_8)).tokens(syntax);
  }
}
