package org.hemilux.scenes.natives.worker;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.hemilux.scenes.natives.worker.bindings.aiCallback;
import org.hemilux.scenes.natives.worker.bindings.aiFile;
import org.hemilux.scenes.natives.worker.bindings.aiFileIO;
import org.hemilux.scenes.natives.worker.bindings.aiFileOpenProc;
import org.hemilux.scenes.natives.worker.bindings.aiFileReadProc;
import org.hemilux.scenes.natives.worker.bindings.aiFileSeek;
import org.hemilux.scenes.natives.worker.bindings.aiFileTellProc;

/**
 * Shows Assimp one file, from memory, in place of the disk. So only the parent opens the files that
 * a model names, by its own rules. An open file keeps its position in {@code UserData}.
 */
final class SingleFileSystem {
  private static final int SEEK_SET = 0;
  private static final int SEEK_CUR = 1;

  private final Arena arena;
  private final MemorySegment io;
  private final MemorySegment unopened;

  private String name = "";
  private MemorySegment content = MemorySegment.NULL;

  SingleFileSystem(Arena arena) {
    this.arena = arena;
    unopened = aiFile.allocate(arena);
    aiFile.ReadProc(unopened, aiFileReadProc.allocate(this::read, arena));
    aiFile.TellProc(unopened, aiFileTellProc.allocate(aiFile::UserData, arena));
    aiFile.FileSizeProc(unopened, aiFileTellProc.allocate(_ -> content.byteSize(), arena));
    aiFile.SeekProc(unopened, aiFileSeek.allocate(this::seek, arena));
    io = aiFileIO.allocate(arena);
    aiFileIO.OpenProc(io, aiFileOpenProc.allocate((_, asked, _) -> open(asked), arena));
    aiFileIO.CloseProc(io, aiCallback.allocate((_, _) -> {}, arena));
  }

  /** Returns the aiFileIO, which from now on holds this file. */
  MemorySegment holding(String fileName, MemorySegment fileContent) {
    name = fileName;
    content = fileContent;
    return io;
  }

  private MemorySegment open(MemorySegment asked) {
    return asked.getString(0).equals(name)
        ? aiFile.allocate(arena).copyFrom(unopened)
        : MemorySegment.NULL;
  }

  private long read(MemorySegment file, MemorySegment buffer, long size, long count) {
    long position = aiFile.UserData(file);
    long items = size <= 0 ? 0 : Math.clamp(count, 0, (content.byteSize() - position) / size);
    MemorySegment.copy(content, position, buffer, 0, items * size);
    aiFile.UserData(file, position + items * size);
    return items;
  }

  private int seek(MemorySegment file, long offset, int origin) {
    long from =
        switch (origin) {
          case SEEK_SET -> 0;
          case SEEK_CUR -> aiFile.UserData(file);
          default -> content.byteSize();
        };
    if (from + offset < 0 || from + offset > content.byteSize()) {
      return -1;
    }
    aiFile.UserData(file, from + offset);
    return 0;
  }
}
