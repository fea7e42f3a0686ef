package org.hemilux.tools.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hemilux.core.report.InputException;

/** The files that one command reads and writes. No output may be an input, or another output. */
public final class CommandFiles {
  private record Use(Path file, String role) {}

  private final Set<Path> inputs = new LinkedHashSet<>();
  private final List<Use> outputs = new ArrayList<>();

  public void addInput(Path file) {
    inputs.add(file);
  }

  /** Returns the files that have been read so far. */
  public List<Path> inputs() {
    return List.copyOf(inputs);
  }

  /**
   * Reserves a file for writing. The inputs must have been read by now.
   *
   * @param role names the output in a message, as a flag does
   * @throws InputException if the command has another use for the file
   */
  public void addOutput(Path file, String role) {
    if (FileIdentity.isDevice(file)) {
      return;
    }
    for (Path input : inputs) {
      if (FileIdentity.isSame(file, input)) {
        throw new InputException(
            file,
            role
                + " would overwrite "
                + (input.equals(file) ? "this file" : input)
                + ", which the command reads",
            "Choose another name for the output");
      }
    }
    for (Use other : outputs) {
      if (FileIdentity.isSame(file, other.file)) {
        throw new InputException(
            file, "this is both " + role + " and " + other.role, "Name two files");
      }
    }
    outputs.add(new Use(file, role));
  }

  /** Tells whether the command reads or writes a file. */
  public boolean uses(Path file) {
    return Stream.concat(inputs.stream(), outputs.stream().map(Use::file))
        .anyMatch(other -> FileIdentity.isSame(file, other));
  }
}
