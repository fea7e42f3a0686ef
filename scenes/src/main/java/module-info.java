import org.jspecify.annotations.NullMarked;

/** Readers for scene and model files, and the bundled scenes. */
@NullMarked
module org.hemilux.scenes {
  requires transitive org.hemilux.core;
  requires earcut4j;
  requires java.xml;
  requires org.apache.commons.csv;
  requires org.snakeyaml.engine;
  requires tools.jackson.databind;

  exports org.hemilux.scenes;
  exports org.hemilux.scenes.read to
      org.hemilux.tools;
}
