package org.hemilux.radiosity.formfactor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.hemilux.core.bvh.Traversal;
import org.hemilux.core.colour.Rgb;
import org.hemilux.core.exec.Batch;
import org.hemilux.core.geometry.Ray;
import org.hemilux.core.light.Emitter;
import org.hemilux.core.light.LightSample;
import org.hemilux.core.light.LightTree;
import org.hemilux.core.light.direct.LightSamples;
import org.hemilux.core.light.direct.SplitLightSampler;
import org.hemilux.core.math.Vec3;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.sampling.SobolSampler;
import org.hemilux.core.scene.Scene;
import org.hemilux.core.world.SurfaceInteraction;
import org.hemilux.radiosity.mesh.Facet;
import org.hemilux.radiosity.mesh.SideFrame;
import org.hemilux.radiosity.mesh.Sides;
import org.hemilux.radiosity.mesh.SurfacePoints;
import org.hemilux.radiosity.mesh.Surfaces;

/**
 * The form factors between the fronts of a scene's named objects: the mean, over the area of one,
 * of what hemicubes see of the other. A small factor, which few pixels would decide, comes from
 * exact point-to-polygon factors and shadow rays instead.
 */
public final class ViewFactors {
  private static final String TASK = "view factors";
  private static final double SMALL = 0.02;
  private static final int EXACT_SAMPLES = 8;

  /** With more objects than this, each gets fewer points, and small factors are left to them. */
  private static final int MANY = 32;

  private static final int BATCH = 32;

  /** The triangles that share a name; one that is stored twice counts once. */
  private static final class Group {
    final List<Emitter.Triangle> triangles = new ArrayList<>();
    double[] areaUpTo = new double[0];

    double area() {
      return areaUpTo[areaUpTo.length - 1];
    }
  }

  private final Surfaces surfaces;
  private final RenderSettings settings;
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final int[] groupOf;

  /** Finds the objects that have a name and an area, in the scene's order. */
  public ViewFactors(Scene scene, Surfaces surfaces, RenderSettings settings) {
    this.surfaces = surfaces;
    this.settings = settings;
    scene.objects().forEach(object -> groups.putIfAbsent(object.name(), new Group()));
    groups.remove("");
    record Place(String name, Set<Vec3> corners, boolean rising) {}
    var taken = new HashSet<Place>();
    var facet = new Facet();
    for (int t = 0; t < surfaces.primitives().triangleCount(); t++) {
      String name = surfaces.world().objectOf(t).sceneObject.name();
      Group group = groups.get(name);
      if (group != null && facet.load(surfaces.primitives(), Sides.of(t, true)).area() > 0) {
        Emitter.Triangle face = facet.emitting(Rgb.WHITE);
        boolean rising =
            face.normal().dot(new Vec3(1, Math.E, Math.PI)) > 0; // tells back from front
        if (taken.add(new Place(name, Set.copyOf(List.of(face.a(), face.b(), face.c())), rising))) {
          group.triangles.add(face);
        }
      }
    }
    groups.values().removeIf(group -> group.triangles.isEmpty());
    for (Group group : groups.values()) {
      group.areaUpTo = group.triangles.stream().mapToDouble(Emitter::area).toArray();
      for (int i = 1; i < group.areaUpTo.length; i++) {
        group.areaUpTo[i] += group.areaUpTo[i - 1];
      }
    }
    var numbers = new HashMap<String, Integer>();
    groups.keySet().forEach(name -> numbers.put(name, numbers.size()));
    groupOf = new int[surfaces.primitives().triangleCount()];
    Arrays.setAll(
        groupOf, t -> numbers.getOrDefault(surfaces.world().objectOf(t).sceneObject.name(), -1));
  }

  public List<String> names() {
    return List.copyOf(groups.keySet());
  }

  /** Returns F(i→j) for the objects in the order of their names, from so many points on each. */
  public double[][] find(Supplier<FormFactorSampler> newView, int resolution, int points) {
    List<Group> all = List.copyOf(groups.values());
    int count = Math.max(2 * BATCH, points / Integer.highestOneBit(1 + all.size() / MANY));
    double[][] factors =
        means(all, count, all.size(), newView, (meter, _, sums) -> meter.look(resolution, sums));

    // Integrating over the smaller of the two misses no peak; reciprocity gives the other way.
    record Pair(int from, int to) {}
    var small = new ArrayList<Pair>();
    for (int i = 0; i < factors.length && factors.length <= MANY; i++) {
      for (int j = 0; j < factors.length; j++) {
        double ratio = all.get(i).area() / all.get(j).area();
        if ((ratio < 1 || (ratio == 1 && i < j)) && factors[j][i] < SMALL) {
          small.add(new Pair(i, j));
        }
      }
    }
    List<Pair> exact = small.stream().filter(pair -> factors[pair.from][pair.to] < SMALL).toList();
    List<LightTree> trees =
        exact.isEmpty()
            ? List.of()
            : all.stream().map(group -> new LightTree(List.copyOf(group.triangles))).toList();
    double[][] found =
        means(
            exact.stream().map(pair -> all.get(pair.from)).toList(),
            count,
            1,
            newView,
            (meter, k, sums) -> sums[0] += meter.formFactor(trees.get(exact.get(k).to)));
    for (int k = 0; k < found.length; k++) {
      factors[exact.get(k).from][exact.get(k).to] = found[k][0];
    }
    for (Pair pair : small) {
      factors[pair.to][pair.from] =
          all.get(pair.from).area() / all.get(pair.to).area() * factors[pair.from][pair.to];
    }
    settings.monitor().progress(TASK, 1, "");
    return factors;
  }

  /** Adds to the sums of the k-th group what a surveyor finds where it stands. */
  private interface Measurement {
    void add(Meter meter, int k, double[] sums);
  }

  /** Averages so many sums over the area of each group, as one stage. */
  private double[][] means(
      List<Group> over,
      int points,
      int width,
      Supplier<FormFactorSampler> newView,
      Measurement measurement) {
    int batches = points / BATCH;
    var means = new double[over.size()][width];
    new Batch<>(
            TASK,
            over.size() * batches,
            settings.threads(),
            out -> out.numbers(points, width),
            () -> new Meter(newView.get()),
            (meter, item, out) -> {
              var sums = new double[width];
              for (int i = 0; i < BATCH; i++) {
                meter.stand(over.get(item / batches), item % batches * BATCH + i);
                measurement.add(meter, item / batches, sums);
              }
              out.doubles(sums);
            },
            (item, in) -> {
              double[] sums = in.doubles();
              double[] mean = means[item / batches];
              Arrays.setAll(mean, j -> mean[j] + sums[j] / points);
              settings.monitor().progress(TASK, (double) item / (over.size() * batches), "");
            })
        .run();
    return means;
  }

  private final class Meter {
    private final FormFactorSampler view;
    private final SurfacePoints surfacePoints = new SurfacePoints(surfaces);
    private final Traversal traversal = surfaces.bvh().newTraversal();
    private final SobolSampler sampler = new SobolSampler(settings.seed());
    private final SideFrame frame = new SideFrame(surfaces.primitives());
    private final Facet facet = new Facet();
    private final Ray ray = new Ray();
    private SurfaceInteraction point = new SurfaceInteraction();

    Meter(FormFactorSampler view) {
      this.view = view;
    }

    /** Moves to one of a sequence of points that are spread evenly over an object. */
    void stand(Group group, int index) {
      sampler.start(group.triangles.getFirst().primitive(), index);
      sampler.next();
      double reached = sampler.u * group.area();
      int found = Arrays.binarySearch(group.areaUpTo, reached);
      int k = Math.min(found < 0 ? -found - 1 : found, group.triangles.size() - 1);
      Emitter.Triangle triangle = group.triangles.get(k);
      double reach = Math.sqrt(Math.clamp((group.areaUpTo[k] - reached) / triangle.area(), 0, 1));
      facet.load(surfaces.primitives(), Sides.of(triangle.primitive(), true));
      point = surfacePoints.on(facet, reach * (1 - sampler.v), reach * sampler.v);
      point.normal.set(point.faceNormal);
      point.terminatorOffset.set(0, 0, 0);
    }

    void look(int resolution, double[] sums) {
      for (int line = view.look(point, resolution, sampler) - 1; line >= 0; line--) {
        int triangle = view.triangle(line);
        if (triangle != Traversal.MISS
            && groupOf[triangle] >= 0
            && Sides.isFront(
                frame.load(triangle).sideFacing(view.direction(line, ray.direction)))) {
          sums[groupOf[triangle]] += view.factor(line);
        }
      }
    }

    /** Every surface blocks, whatever its material. */
    double formFactor(LightTree target) {
      LightSamples drawn =
          new SplitLightSampler(target, EXACT_SAMPLES, true).sample(point, sampler);
      double sum = 0;
      for (int i = 0; i < drawn.count(); i++) {
        LightSample sample = drawn.get(i);
        point.spawnShadowRay(sample.direction, sample.distance, ray);
        if (traversal.anyHit(ray) == Traversal.MISS) {
          sum += sample.irradiance.g * Math.max(0, sample.direction.dot(point.normal));
        }
      }
      return sum / Math.PI;
    }
  }
}
