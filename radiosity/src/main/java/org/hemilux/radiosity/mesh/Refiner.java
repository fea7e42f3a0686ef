package org.hemilux.radiosity.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;

/** Subdivides a mesh where its light is not linear. */
public final class Refiner {
  /** Elements are assessed in ranges of this many, whatever the threads. */
  private static final int RANGE = 512;

  /** Measures irradiance at nodes. */
  public interface Meter {
    /** Fills in three values for each node, from the first that has none. */
    void measure(int firstNode, float[] values);
  }

  /**
   * When to stop.
   *
   * @param tolerance the error that may stay, as a share of the light
   * @param finest the shortest edge that is split, as a share of L
   * @param mostNodes how many nodes may be added, roughly
   */
  public record Limits(double tolerance, double finest, int mostNodes) {}

  private interface Question<T> {
    T ask(Assessor assessor, int from, int to);
  }

  private final ElementMesh mesh;
  private final Surfaces surfaces;
  private final Meter meter;
  private float[] values = new float[0];
  private Assessor.Stock stock = Assessor.Stock.NONE;

  /** The leaves that the stock counts. */
  private BitSet stocked = new BitSet();

  public Refiner(ElementMesh mesh, Surfaces surfaces, Meter meter) {
    this.mesh = mesh;
    this.surfaces = surfaces;
    this.meter = meter;
  }

  /** Returns three values for each node, after measuring any that are new. */
  public float[] values() {
    int known = values.length / 3;
    if (known < mesh.nodes().count()) {
      values = Arrays.copyOf(values, 3 * mesh.nodes().count());
      meter.measure(known, values);
    }
    return values;
  }

  /** Splits in rounds, the largest errors first, until none is left or the limits are reached. */
  public void refine(Limits limits) {
    long mostNodes = (long) mesh.nodes().count() + limits.mostNodes;
    for (int seen = 0; seen < mesh.size() && mesh.nodes().count() < mostNodes; ) {
      values();
      takeStock();
      long[] worstLast = candidates(seen, limits);
      seen = mesh.size();
      // Half of what is left stays for later rounds, whose errors may be worse than this one's
      // least.
      long stop = (mesh.nodes().count() + mostNodes) / 2 + limits.mostNodes / 16;
      for (int i = worstLast.length - 1; i >= 0 && mesh.nodes().count() < stop; i--) {
        mesh.bisect((int) worstLast[i]);
      }
    }
  }

  /** Returns the nodes of the elements whose error still exceeds a share of their light. */
  public BitSet unsettled(double tolerance) {
    values();
    var nodes = new BitSet();
    for (int[] found :
        assess(0, mesh.size(), (assessor, from, to) -> assessor.unsettled(from, to, tolerance))) {
      for (int node : found) {
        nodes.set(node);
      }
    }

    return nodes;
  }

  private void takeStock() {
    BitSet changed = stocked;
    stocked = mesh.leaves();
    changed.xor(stocked);
    for (Assessor.Stock gain :
        assess(
            0, changed.cardinality(), (assessor, from, to) -> assessor.gain(from, to, changed))) {
      stock = stock.plus(gain);
    }
  }

  /** Returns priority << 32 | element for the leaves from one on, sorted. */
  private long[] candidates(int first, Limits limits) {
    return assess(
            first,
            mesh.size() - first,
            (assessor, from, to) -> assessor.candidates(from, to, limits))
        .stream()
        .flatMapToLong(Arrays::stream)
        .sorted()
        .toArray();
  }

  /** Returns the answer for each range of the elements from one on, of which so many need work. */
  private <T> List<T> assess(int first, int changed, Question<T> question) {
    var answers = new AtomicReferenceArray<T>(Math.ceilDiv(mesh.size() - first, RANGE));
    surfaces
        .loop()
        .forWork(changed)
        .forEach(
            answers.length(),
            () -> new Assessor(mesh, surfaces.scale(), values, stock),
            (assessor, i) ->
                answers.set(
                    i,
                    question.ask(
                        assessor,
                        first + i * RANGE,
                        Math.min(first + (i + 1) * RANGE, mesh.size()))));
    return IntStream.range(0, answers.length()).mapToObj(answers::get).toList();
  }
}
