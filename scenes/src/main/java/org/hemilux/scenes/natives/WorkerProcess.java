package org.hemilux.scenes.natives;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.hemilux.scenes.natives.worker.Job;
import org.hemilux.scenes.natives.worker.MessageReader;
import org.hemilux.scenes.natives.worker.Outcome;
import org.hemilux.scenes.natives.worker.WorkerMain;

/** A second JVM that runs {@link WorkerMain}, in a temporary folder of its own. */
final class WorkerProcess implements AutoCloseable {
  private static final String DAMAGED = "Check that the file is whole, or export it again";
  private static final String ENDED = "hemilux-worker:ENDED";
  private static final long START_SECONDS = 120;

  private static final List<String> JVM_FLAGS =
      List.of(
          "--enable-native-access=ALL-UNNAMED",
          "-XX:+IgnoreUnrecognizedVMOptions",
          // No file after a crash.
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash",
          "-XX:-UsePerfData",
          // A quick, small start.
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-Xms16m",
          "-XX:MaxRAMPercentage=50");

  /** These hold the parent's options, such as a debugger's port. */
  private static final List<String> JVM_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private final Path folder;
  private final Process process;

  /** The worker's own lines, and then {@link #ENDED}. */
  private final BlockingQueue<String> signals = new LinkedBlockingQueue<>();

  private volatile String lastOtherLine = "";

  private WorkerProcess(Path folder, Process process) {
    this.folder = folder;
    this.process = process;
  }

  static WorkerProcess start() throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("hemilux-worker-").toAbsolutePath();
    WorkerProcess worker;
    try {
      worker = new WorkerProcess(folder, launch(folder));
    } catch (IOException e) {
      WorkerMain.delete(folder);
      throw e;
    }
    try {
      Thread.ofPlatform().daemon().name("hemilux-worker-output").start(worker::listen);
      if (!Outcome.READY.equals(worker.signals.poll(START_SECONDS, TimeUnit.SECONDS))) {
        throw new IOException("its process does not start: " + worker.lastOtherLine);
      }
      return worker;
    } catch (IOException | InterruptedException e) {
      worker.close();
      throw e;
    }
  }

  private static Process launch(Path folder) throws IOException {
    var builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    builder.command().addAll(JVM_FLAGS);
    builder
        .command()
        .addAll(List.of("-cp", ownJar(), WorkerMain.class.getName(), folder.toString()));
    Map<String, String> environment = builder.environment();
    JVM_VARIABLES.forEach(environment::remove);
    // Some of Assimp's readers parse numbers by the locale.
    Optional.ofNullable(environment.remove("LC_ALL"))
        .ifPresent(all -> environment.put("LC_CTYPE", all));
    environment.put("LC_NUMERIC", "C");
    return builder.directory(folder.toFile()).redirectErrorStream(true).start();
  }

  /** Finds this module's jar or folder, whether it is on the class path or the module path. */
  private static String ownJar() throws IOException {
    CodeSource source = WorkerMain.class.getProtectionDomain().getCodeSource();
    if (source == null || source.getLocation() == null) {
      throw new IOException("the jar of hemilux-scenes cannot be found");
    }
    try {
      return Path.of(source.getLocation().toURI()).toString();
    } catch (URISyntaxException | IllegalArgumentException | FileSystemNotFoundException e) {
      throw new IOException("the jar of hemilux-scenes is not a file", e);
    }
  }

  private void listen() {
    List<String> known =
        Stream.concat(Stream.of(Outcome.READY), Stream.of(Outcome.values()).map(Outcome::line))
            .toList();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        if (known.contains(line)) {
          signals.add(line);
        } else if (!line.isBlank()) {
          lastOtherLine = line;
        }
      }
    } catch (IOException _) {
      // The process was ended.
    }
    signals.add(ENDED);
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /**
   * Does a job, and ends the process if that crashes or takes too long.
   *
   * @throws IOException if the fault is the machine's, not the data's
   */
  MessageReader call(Job job, ByteBuffer request, Duration limit)
      throws IOException, InterruptedException, NativeException {
    SharedLibraries.extract(job, folder);
    var out = new DataOutputStream(process.getOutputStream());
    out.writeUTF(job.name());
    out.writeInt(request.limit());
    out.write(request.array(), request.arrayOffset(), request.limit());
    out.flush();
    String signal = signals.poll(limit.toSeconds(), TimeUnit.SECONDS);
    if (signal == null) {
      close();
      throw new NativeException(
          job.title() + " did not finish reading the data in " + limit.toSeconds() + " s",
          "Check that the file is whole; if it is, allow more time by the Java option -D"
              + NativeWorker.TIME_LIMIT
              + "=N");
    }
    if (signal.equals(ENDED)) {
      close();
      throw new NativeException(job.title() + " crashed on the data", DAMAGED);
    }
    var reply = new MessageReader(Files.readAllBytes(Outcome.replyIn(folder)));
    if (signal.equals(Outcome.UNAVAILABLE.line())) {
      throw new IOException(oneLine(reply.text()));
    }
    if (signal.equals(Outcome.REFUSED.line())) {
      throw new NativeException(
          job.title() + " cannot read the data (" + oneLine(reply.text()) + ")", DAMAGED, true);
    }
    return reply;
  }

  /** A library's message may quote any bytes of the file. */
  static String oneLine(String message) {
    String line = message.replaceAll("[\\s\\p{Cc}]+", " ").strip().replaceFirst("[.!]$", "");
    return line.length() > 300 ? line.substring(0, 297) + "..." : line;
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
    WorkerMain.delete(folder);
  }
}
