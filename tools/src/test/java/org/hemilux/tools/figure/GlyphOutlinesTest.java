package org.hemilux.tools.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlyphOutlinesTest {
  @ParameterizedTest
  @CsvSource({"室内, <U+5BA4><U+5185>", "a🙂, a<U+1F642>", "אב, <U+05D0><U+05D1>", "e\u0301, é"})
  void whatTheFontCannotSetIsEscaped(String text, String shown) {
    assertEquals(
        GlyphOutlines.outline(shown, 12).getBounds2D(),
        GlyphOutlines.outline(text, 12).getBounds2D());
  }

  @Test
  void greekAndCyrillicAreSetAsTheyAre() {
    assertTrue(GlyphOutlines.width("Ωж", 12) < 2 * 12); // no letter is wider than an em
  }
}
