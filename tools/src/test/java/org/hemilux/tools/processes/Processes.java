package org.hemilux.tools.processes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.hemilux.tools.cli.Run;

/** Starts real processes in a folder, and ends whichever are left. */
final class Processes implements AutoCloseable {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final Path JAR = ROOT.resolve("tools/target/hemilux.jar");
  static final Path ETC = ROOT.resolve("tools/src/dist/etc");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Only a hang takes so long. */
  private static final Duration PATIENCE = Duration.ofMinutes(10);

  private final Path folder;
  private final List<ProcessHandle> started = new ArrayList<>();

  /** A process, and the file that takes all it prints. */
  record Started(Process process, Path log) {
    String output() {
      try {
        return Run.withoutProgress(Files.readString(log));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    /** Waits for something that the process should bring about; false if it ends first. */
    boolean await(BooleanSupplier condition) throws InterruptedException {
      long start = System.nanoTime();
      while (!condition.getAsBoolean()) {
        assertTrue(System.nanoTime() - start < PATIENCE.toNanos(), this::output);
        if (process.waitFor(20, TimeUnit.MILLISECONDS)) {
          return false;
        }
      }
      return true;
    }

    String endsWith(int exitCode) throws InterruptedException {
      assertTrue(process.waitFor(PATIENCE), this::output);
      assertEquals(exitCode, process.exitValue(), this::output);
      return output();
    }
  }

  Processes(Path folder) {
    this.folder = folder;
  }

  /** Returns the command that runs the packaged program through the start script. */
  static List<String> command(String words) {
    String script = "etc=$1 jar=$2 spark_cache=$3; shift 3; . \"$etc/start\"; start \"$@\"";
    return Stream.concat(
            Stream.of(
                "sh",
                "-c",
                script,
                "hemilux",
                ETC.toString(),
                JAR.toString(),
                JAR.resolveSibling("spark").toString()),
            Stream.of(words.split(" ")))
        .toList();
  }

  Started hemilux(String words) throws IOException {
    return start(command(words));
  }

  Started start(List<String> command) throws IOException {
    Path log = Files.createTempFile(folder, "process", ".log");
    var builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().remove("SPARK_HOME");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("SPARK_LOCAL_IP", "127.0.0.1");
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    started.add(process.toHandle());
    return new Started(process, log);
  }

  /** Kills a process and its children, as a power cut would. */
  static void kill(ProcessHandle process) {
    List<ProcessHandle> children = process.descendants().toList();
    process.destroyForcibly();
    children.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  void assertSameFiles(String a, String b) throws IOException {
    assertEquals(-1, Files.mismatch(folder.resolve(a), folder.resolve(b)), a + " and " + b);
  }

  @Override
  public void close() {
    started.reversed().forEach(Processes::kill);
  }
}
