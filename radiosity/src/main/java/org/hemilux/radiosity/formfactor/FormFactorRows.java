package org.hemilux.radiosity.formfactor;

import java.util.Arrays;
import java.util.Objects;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.geometry.MutableVec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.cluster.ClusterHits;
import org.hemilux.radiosity.cluster.FaceClusters;
import org.hemilux.radiosity.cluster.Patches;
import org.hemilux.radiosity.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The rows F_i· between patches, each drawn when it is first asked for. Only a fixed number of
 * entries for each cluster are kept; a row beyond that is drawn again, and comes out the same.
 */
public final class FormFactorRows {
  private static final String TASK = "form factors";

  /** The lines of one hemicube of a row; more of them go to further points of the patch. */
  private static final int LINES_PER_POINT = 192;

  /** How many rows are drawn before any is used. */
  private static final int CHUNK = 4096;

  /**
   * Entry k says that {@code factors[k]} of the patch's power lands on patch {@code columns[k]}.
   */
  @SuppressWarnings("ArrayRecordComponent") // bulk data, never compared
  public record Row(int[] columns, float[] factors) {}

  /** Takes the row of a patch. */
  public interface Visitor {
    void visit(int patch, Row row);
  }

  private final Patches patches;
  private final Settings settings;
  private final RenderSettings job;
  private final double[] lines;
  private final @Nullable Row[] kept;
  private long room;
  private long hemicubes;

  /**
   * Starts with no row.
   *
   * @param lines how many each row is worth
   * @param room how many entries may be kept
   */
  public FormFactorRows(
      Patches patches, double[] lines, long room, Settings settings, RenderSettings job) {
    this.patches = patches;
    this.lines = lines.clone();
    this.room = room;
    this.settings = settings;
    this.job = job;
    kept = new Row[patches.count()];
  }

  /** Returns how many hemicubes have been drawn. */
  public long hemicubes() {
    return hemicubes;
  }

  /** Visits the rows of some patches, in their order. */
  public void visit(int[] which, Visitor visitor) {
    for (int from = 0; from < which.length; from += CHUNK) {
      int[] chunk = Arrays.copyOfRange(which, from, Math.min(from + CHUNK, which.length));
      int[] missing = Arrays.stream(chunk).filter(patch -> kept[patch] == null).toArray();
      draw(missing);
      for (int patch : chunk) {
        visitor.visit(patch, Objects.requireNonNull(kept[patch]));
      }
      for (int patch : missing) {
        int size = Objects.requireNonNull(kept[patch]).columns.length;
        if (size <= room) {
          room -= size;
        } else {
          kept[patch] = null;
        }
      }
    }
  }

  private void draw(int[] which) {
    new Batch<>(
            TASK,
            which.length,
            job.threads(),
            out -> out.ints(which),
            RowBuilder::new,
            (builder, i, out) -> {
              Row row = builder.row(which[i]);
              out.ints(row.columns);
              out.floats(row.factors);
            },
            (i, in) -> {
              kept[which[i]] = new Row(in.ints(), in.floats());
              hemicubes += points(which[i]);
            })
        .run();
  }

  private int points(int patch) {
    double perPoint =
        settings.hemicube() > 0 ? 3.0 * settings.hemicube() * settings.hemicube() : LINES_PER_POINT;
    return patches.area(patch) > 0
        ? (int) Math.ceil(Math.max(lines[patch], 1) / Math.max(perPoint, LINES_PER_POINT))
        : 0;
  }

  /** One thread's way to average hemicubes over the area of a patch. */
  private final class RowBuilder {
    private final FormFactorSampler view =
        FormFactorSampler.of(patches.clusters().surfaces(), settings);
    private final FaceClusters.PointSampler area = patches.clusters().newSampler();
    private final ClusterHits hits = new ClusterHits(patches.clusters());
    private final SobolSampler sampler = new SobolSampler(job.seed());
    private final MutableVec3 direction = new MutableVec3();
    private final double[] sums = new double[patches.count()];
    private final int[] touched = new int[patches.count()];
    private int count;

    Row row(int patch) {
      int points = points(patch);
      double known = points;
      for (int i = 0; i < points; i++) {
        sampler.start(patch, i);
        sampler.next();
        int cluster = patches.member(patch, sampler.u);
        double w = sampler.v;
        sampler.next();
        known -=
            add(
                area.sample(cluster, w, sampler.u, sampler.v),
                settings.resolution(lines[patch] / points));
      }
      var row = new Row(Arrays.copyOf(touched, count), new float[count]);
      for (int k = 0; k < count; k++) {
        // What lands in no patch is spread over the rest, so that no light is lost.
        row.factors[k] = (float) (sums[touched[k]] / Math.max(known, points / 2.0));
        sums[touched[k]] = 0;
      }
      count = 0;
      return row;
    }

    /** Adds one hemicube, and returns the part of it that lands in no patch. */
    private double add(SurfaceInteraction point, int resolution) {
      double unknown = 0;
      for (int line = 0, end = view.look(point, resolution, sampler); line < end; line++) {
        view.direction(line, direction);
        for (boolean more =
                hits.first(view.eye, direction, view.triangle(line), view.distance(line));
            more;
            more = hits.next()) {
          double factor = view.factor(line) * Math.min(1, hits.weight.luminance());
          int column = patches.of(hits.cluster);
          if (column < 0 || patches.area(column) == 0) {
            unknown += factor;
          } else if (factor > 0) {
            if (sums[column] == 0) {
              touched[count++] = column;
            }
            sums[column] += factor;
          }
        }
      }
      return unknown;
    }
  }
}
