package org.hemilux.tools.method;

/** The size of a picture, in pixels. */
public record Size(int width, int height) {
  static Size parse(String text) {
    if (!text.matches("\\d{1,9}([xX×]\\d{1,9})?")) {
      throw ValueType.refusal(text, "a size such as 800x600");
    }
    String[] parts = text.split("[xX×]", -1);
    return new Size(Integer.parseInt(parts[0]), Integer.parseInt(parts[parts.length - 1]));
  }

  @Override
  public String toString() {
    return width + "x" + height;
  }
}
