package org.hemilux.tools.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hemilux.core.files.ReadLog;
import org.hemilux.tools.csv.Csv;
import org.hemilux.tools.method.CommonFlags;
import org.hemilux.tools.method.FlagSpec;
import org.hemilux.tools.method.FlagValues;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.method.Trait;
import org.hemilux.tools.method.UnusedFlags;
import org.hemilux.tools.method.ValueType;
import org.hemilux.tools.session.CommandFiles;
import org.hemilux.tools.session.HeapEstimate;
import org.hemilux.tools.session.LongWork;
import org.hemilux.tools.session.Provenance;
import org.hemilux.tools.session.ThreadLimit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command, whose flags are rows of the table. */
@SuppressWarnings("NullAway.Init") // toSpec() sets the fields before picocli can call anything
abstract class Subcommand implements Callable<Integer> {
  private CommandSpec spec;
  private MethodRegistry registry;
  private List<FlagSpec<?>> flags;
  private @Nullable Terminal terminal;

  /** The texts of the flags that were typed, by their names and in their order. */
  final Map<String, String> typed = new LinkedHashMap<>();

  FlagValues values = FlagValues.NONE;

  final CommandFiles files = new CommandFiles();

  /** What the job needs, as far as the command knows by now. */
  HeapEstimate heap = HeapEstimate.UNKNOWN;

  /** Returns the command's flags, in the order of its help. */
  abstract List<FlagSpec<?>> declareFlags(MethodRegistry methods);

  /** Does the work, and returns the exit code. */
  abstract int execute();

  /** Returns the row of {@code -o} for a command that writes its result there. */
  static FlagSpec<Path> outputFlag(String label, String help, Trait... more) {
    var traits = new ArrayList<>(List.of(Trait.RESUMABLE, Trait.INCIDENTAL, Trait.TYPED_ONLY));
    Collections.addAll(traits, more);
    return FlagSpec.of("output", label, ValueType.PATH, help, traits.toArray(new Trait[0]))
        .withShortName("-o");
  }

  static FlagSpec<Path> statsFlag(String help) {
    return FlagSpec.of(
        "stats",
        "FILE.json",
        ValueType.PATH,
        help,
        Trait.RESUMABLE,
        Trait.INCIDENTAL,
        Trait.TYPED_ONLY);
  }

  /** Describes the command to picocli. */
  final CommandSpec toSpec(MethodRegistry methods) {
    registry = methods;
    flags = FlagSpec.join(List.of(CommonFlags.THREADS), declareFlags(methods));
    spec = CommandSpec.forAnnotatedObject(this);
    for (FlagSpec<?> flag : flags) {
      spec.addOption(Options.of(flag));
    }
    spec.usageMessage().footer(PluginFlag.helpFooter(methods));
    return spec;
  }

  @Override
  public final Integer call() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptionsSet()) {
      for (FlagSpec<?> flag : flags) {
        if (flag.longName().equals(option.longestName())) {
          List<String> texts = Options.texts(option);
          typed.put(flag.name(), String.join(",", texts));
          for (String text : texts) {
            values = values.withText(flag, text);
          }
        }
      }
    }
    PluginFlag.given(values).forEach(files::addInput);
    try {
      return ThreadLimit.confine(
          values.get(CommonFlags.THREADS), () -> ReadLog.during(files::addInput, this::execute));
    } catch (OutOfMemoryError e) {
      throw new OutOfHeapException(heap.advice(files.inputs()), e);
    }
  }

  /** Refuses any of these outputs that is an input or another output. Call it once all is read. */
  @SafeVarargs
  final void reserve(FlagSpec<Path>... outputs) {
    for (FlagSpec<Path> flag : outputs) {
      values.find(flag).ifPresent(file -> files.addOutput(file, flag.longName()));
    }
  }

  /** Writes the rows of a table to the file of a flag, or else to standard output. */
  void writeTable(List<String> rows, FlagSpec<Path> output) {
    values
        .find(output)
        .ifPresentOrElse(file -> Csv.write(file, rows), () -> rows.forEach(out()::println));
  }

  /** Warns of those of some flags that were typed, since they have no effect on something. */
  void warnIfTyped(List<FlagSpec<?>> unused, String subject, String remedy) {
    unused.stream()
        .filter(this::wasTyped)
        .forEach(flag -> terminal().warn(UnusedFlags.warning(flag, subject, remedy)));
  }

  List<FlagSpec<?>> flags() {
    return flags;
  }

  MethodRegistry registry() {
    return registry;
  }

  boolean wasTyped(FlagSpec<?> flag) {
    return typed.containsKey(flag.name());
  }

  Provenance provenance() {
    return new Provenance(
        List.copyOf(spec.root().commandLine().getParseResult().originalArgs()), flags);
  }

  LongWork longWork() {
    boolean debug = spec.root().findOption("--debug").getValue();
    return new LongWork(spec.name(), flags, values, registry, terminal(), err(), debug);
  }

  Terminal terminal() {
    if (terminal == null) {
      terminal = new Terminal(err());
    }
    return terminal;
  }

  PrintWriter out() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }
}
