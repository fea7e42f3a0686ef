package org.hemilux.tools.checkpoint;

import org.hemilux.core.exec.Stage;
import org.hemilux.core.store.Bytes;

/**
 * What the saved state of a stage depends on.
 *
 * @param all covers its inputs, a few of its results, and the same of the stages before it
 * @param inputs covers their inputs alone; the first release stored none
 */
record Fingerprint(String all, String inputs) {
  /** Stands before the first stage of a picture that shows a solution, or none if that is empty. */
  static Fingerprint of(byte[] solution) {
    String hash = Bytes.fingerprint(out -> out.bytes(solution));
    return new Fingerprint(hash, hash);
  }

  static Fingerprint parse(String text) {
    String[] parts = text.split("/", 2);
    return new Fingerprint(parts[0], parts.length > 1 ? parts[1] : "");
  }

  /** Returns that of the stage which comes next. */
  Fingerprint then(Stage stage) {
    return new Fingerprint(
        Bytes.fingerprint(
            out -> {
              out.text(all);
              stage.describeInputs(out);
              stage.spotCheck(out);
            }),
        Bytes.fingerprint(
            out -> {
              out.text(inputs);
              stage.describeInputs(out);
            }));
  }

  String text() {
    return all + "/" + inputs;
  }
}
