package org.hemilux.scenes.natives.worker;

import java.io.DataInputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;

/**
 * The worker process. It takes the folder that holds its libraries, and does the jobs that arrive
 * on standard input, each as its name, its length and its message.
 */
public final class WorkerMain {
  /** Assimp's parsers recurse once for each level of a file. */
  private static final long STACK_BYTES = 64 << 20;

  private WorkerMain() {}

  /** Ends when its input does, even during a job, so that it never outlives its parent. */
  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
    Thread.setDefaultUncaughtExceptionHandler((_, _) -> Runtime.getRuntime().halt(1));
    Executor jobs =
        Executors.newSingleThreadExecutor(Thread.ofPlatform().stackSize(STACK_BYTES).factory());
    System.out.println(Outcome.READY);
    try (var in = new DataInputStream(System.in)) {
      while (true) {
        Job job = Job.valueOf(in.readUTF());
        var request = new byte[in.readInt()];
        in.readFully(request);
        jobs.execute(() -> answer(job, request, folder));
      }
    } catch (IOException _) {
      System.exit(0);
    }
  }

  /** Deletes a worker's folder, as far as the system allows. */
  public static void delete(Path folder) {
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      var _ = file.delete();
    }
    var _ = folder.toFile().delete();
  }

  @SuppressWarnings("restricted")
  private static void answer(Job job, byte[] request, Path folder) {
    try (Arena arena = Arena.ofConfined()) {
      job.files().forEach(name -> System.load(folder.resolve(name).toString()));
      ResourceLimits.applyFor(request.length, arena);
      var in = new MessageReader(request);
      MessageWriter result =
          switch (job) {
            case IMPORT -> AssimpImport.run(in, arena);
            case MESHOPT -> MeshoptDecoder.run(in, arena);
            case KTX -> KtxTranscoder.run(in, arena);
          };
      reply(Outcome.DONE, result, folder);
    } catch (RefusedException | IllegalArgumentException e) {
      reply(Outcome.REFUSED, new MessageWriter().text(String.valueOf(e.getMessage())), folder);
    } catch (OutOfMemoryError _) {
      reply(Outcome.REFUSED, new MessageWriter().text("it ran out of memory"), folder);
    } catch (LinkageError e) {
      reply(Outcome.UNAVAILABLE, new MessageWriter().text(e.toString()), folder);
    }
  }

  private static void reply(Outcome outcome, MessageWriter message, Path folder) {
    ByteBuffer bytes = message.toBuffer();
    try (var out = new FileOutputStream(Outcome.replyIn(folder).toFile())) {
      out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
    } catch (IOException e) {
      if (outcome == Outcome.UNAVAILABLE) {
        Runtime.getRuntime().halt(1);
      }
      reply(Outcome.UNAVAILABLE, new MessageWriter().text(e.toString()), folder);
      return;
    }
    System.out.println(System.lineSeparator() + outcome.line());
  }
}
