package org.hemilux.core.store;

/** A stored scene has a field that is not among the {@link Extras} of this release. */
final class UnknownTagException extends IllegalArgumentException {
  UnknownTagException(String tag) {
    super(
        "the scene was written by a newer hemilux, and has the unknown field '"
            + printable(tag)
            + "'");
  }

  private static String printable(String tag) {
    return tag.substring(0, Math.min(tag.length(), 64)).replaceAll("[^\\w.-]", "?");
  }
}
