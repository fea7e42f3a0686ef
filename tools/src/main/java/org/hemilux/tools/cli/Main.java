package org.hemilux.tools.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.hemilux.core.report.InputException;
import org.hemilux.tools.method.MethodRegistry;
import org.hemilux.tools.plugin.PluginException;
import org.hemilux.tools.session.HeapEstimate;
import org.hemilux.tools.session.Provenance;
import org.hemilux.tools.session.StoppedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code hemilux} command: chooses a subcommand, and turns failures into exit codes. */
@Command(
    name = "hemilux",
    scope = ScopeType.INHERIT,
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    description =
        "Renders one scene with local and with global illumination, and shows the difference.")
public final class Main {
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;

  @Option(
      names = "--debug",
      scope = ScopeType.INHERIT,
      description = "Show the stack trace of a failure.")
  private boolean debug;

  public static void main(String[] args) {
    VectorModule.startLoading(mayTraceRays(List.of(args)));
    // picocli would search every jar for Groovy, and load converters for types that no flag has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    int exitCode =
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            args);
    // System.exit starts a logging system first, so a success just returns if it can.
    if (exitCode != 0 || hasOtherUserThreads()) {
      System.exit(exitCode);
    }
  }

  private static boolean mayTraceRays(List<String> args) {
    return !args.isEmpty()
        && !Set.of("diff", "info").contains(args.getFirst())
        && Collections.disjoint(args, Set.of("-h", "--help", "-V", "--version"));
  }

  private static boolean hasOtherUserThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> !thread.isDaemon() && !thread.equals(Thread.currentThread()));
  }

  /** Runs a command line and returns its exit code. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    int exitCode = dispatch(out, err, args);
    // A PrintWriter throws nothing, so a full disk would cut the results short unnoticed.
    if (out.checkError()) {
      err.println(
          "hemilux: standard output could not be written, so it is incomplete. Free some space, or send it elsewhere.");
      err.flush();
      return exitCode == 0 ? FAILED : exitCode;
    }
    return exitCode;
  }

  private static int dispatch(PrintWriter out, PrintWriter err, String... args) {
    var main = new Main();
    try {
      return main.commandLine(List.of(args))
          .setOut(out)
          .setErr(err)
          .setExecutionStrategy(Main::execute)
          .setParameterExceptionHandler((e, _) -> badUsage(e, err))
          .setExecutionExceptionHandler((e, _, _) -> main.report(e, err))
          .execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (InputException | InvalidPathException | VirtualMachineError e) {
      main.debug |= List.of(args).contains("--debug"); // plug-ins load before any flag is parsed
      return main.report(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Describing a command to picocli takes a while, so if one is named, the others are left out. */
  CommandLine commandLine(List<String> args) {
    List<Subcommand> all =
        List.of(
            new CompareCommand(),
            new RenderCommand(),
            new SolveCommand(),
            new ProbeCommand(),
            new ViewFactorsCommand(),
            new DiffCommand(),
            new SweepCommand(),
            new InfoCommand());
    String word = args.stream().filter(arg -> !arg.startsWith("-")).findFirst().orElse("");
    List<Subcommand> named =
        all.stream()
            .filter(command -> command.getClass().getAnnotation(Command.class).name().equals(word))
            .toList();
    MethodRegistry methods = MethodRegistry.builtIn();
    List<Path> plugins = PluginFlag.files(args);
    if (!plugins.isEmpty()
        && !named.isEmpty()
        && PluginFlag.isAmong(named.getFirst().declareFlags(methods))) {
      methods = PluginFlag.load(plugins, all);
    }
    var commandLine = new CommandLine(this);
    // The help of hemilux itself, as in "--help render", lists every command.
    for (Subcommand command : !named.isEmpty() && args.getFirst().equals(word) ? named : all) {
      commandLine.addSubcommand(new CommandLine(command.toSpec(methods)));
    }
    return commandLine.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  private static int execute(CommandLine.ParseResult parsed) {
    Integer helped = CommandLine.executeHelpRequest(parsed);
    if (helped != null) {
      return helped;
    }
    VectorModule.awaitLoading();
    return new CommandLine.RunLast().execute(parsed);
  }

  private static int badUsage(ParameterException e, PrintWriter err) {
    err.println("hemilux: " + e.getMessage());
    UnmatchedArgumentException.printSuggestions(e, err);
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private int report(Throwable failure, PrintWriter err) {
    err.println(
        "hemilux: "
            + switch (failure) {
              case InputException _,
                  PluginException _,
                  StoppedException _,
                  OutOfHeapException _,
                  InvalidPathException _,
                  UncheckedIOException _ ->
                  failure.getMessage();
              case OutOfMemoryError _ -> HeapEstimate.UNKNOWN.advice(List.of());
              default ->
                  "internal error: " + failure + ". Please report it, with the output of --debug.";
            });
    if (debug) {
      failure.printStackTrace(err);
    }
    if (failure instanceof StoppedException stopped) {
      return stopped.exitCode();
    }
    return failure instanceof InputException || failure instanceof InvalidPathException
        ? BAD_INPUT
        : FAILED;
  }

  /** Gives picocli the version in the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {Provenance.software()};
    }
  }
}
