package org.hemilux.radiosity.settings;

import java.util.List;

/**
 * The main numbers that steer a solution, with their units and the tests that need them. Lengths
 * are fractions of L, the scene's size; a line is one pixel of a hemicube, or one ray in its place.
 *
 * @param quality the row of {@link Limits}
 * @param patchSize the width of a patch, in L
 * @param hemicube the pixels across every hemicube, or 0 to choose them by need
 * @param byRays whether form factors come from Nusselt's hemisphere in place of the hemicube
 * @param bounces after how many to stop, or {@link #ENDLESS}
 * @param residual the fraction of the first bounce's power that may stay unshot
 */
public record Settings(
    Limits quality, double patchSize, int hemicube, boolean byRays, int bounces, double residual) {
  public static final int ENDLESS = Integer.MAX_VALUE;

  /** What a quality promises, and what it may spend. ValidationTest and RoomsTest hold each row. */
  public enum Limits {
    DRAFT,
    NORMAL,
    HIGH;

    /** The mean relative error of irradiance at a point that it promises. */
    public final double promise = of(0.04, 0.02, 0.01);

    /** The relative error at one place beyond which a record or an element is refined. */
    public final double error = of(0.05, 0.025, 0.0125);

    /** The defaults of {@link Settings#patchSize} and {@link Settings#residual}. */
    public final double patchSize = 1.0 / of(7, 12, 20), residual = of(1e-5, 1e-5, 1e-6);

    /** The radius of a face cluster, in L. */
    public final double clusterRadius = 1.0 / of(36, 64, 100);

    /** The factor on a cluster's area samples, whose noise is an error of a whole room's light. */
    public final int areaSampling = of(1, 3, 6);

    /** The lines of all rows of form factors together, and of the final gather. */
    public final double rowLines = of(1e6, 4e6, 20e6), gatherLines = of(5e6, 30e6, 250e6);

    /** The pixels across the hemicube of a pilot gather, and of the self-check. */
    public final int pilot = of(4, 6, 8), checkResolution = of(10, 20, 40);

    /** The radii of the largest record of the irradiance cache and of the smallest, in L. */
    public final double recordRadius = 1.0 / of(44, 72, 110),
        finestRecord = recordRadius / of(8, 8, 16);

    /** The records beyond which the split sphere halves no radius. */
    public final int mostRecords = of(30_000, 120_000, 300_000);

    /** The longest edge of an element, and the shortest that is split, in L. */
    public final double elementSize = 1.0 / of(20, 32, 56), finestElement = 1.0 / of(128, 256, 512);

    /** The nodes that refinement may add. */
    public final int mostNodes = of(25_000, 120_000, 500_000);

    /** The shadow rays to one light from a node or a pixel in a penumbra. */
    public final int lightSamples = of(64, 128, 256);

    /** The lines of one pixel under {@code --gather pixels}. */
    public final int pixelLines = of(512, 2048, 8192);

    /** The pixels across a hemicube for view factors, and the hemicubes on each object. */
    public final int viewFactorResolution = of(24, 40, 64), viewFactorPoints = of(256, 1024, 4096);

    @SuppressWarnings("EnumOrdinal") // a table reads best with one column for each constant
    private <V> V of(V draft, V normal, V high) {
      return List.of(draft, normal, high).get(ordinal());
    }
  }

  // Geometry.

  /** Points closer than this count as the same, in L; floats round by far less. HardCasesTest. */
  public static final double TOLERANCE = 4e-6;

  /** The most by which a tessellated sphere or cone falls short, in L. SmallPartsTest. */
  public static final double SAG = 1.0 / 5000;

  // Face clusters and their direct light.

  /** The cells across a cluster's radius. Each is one area sample. FaceClustersTest. */
  public static final double CELLS_PER_RADIUS = 2.5;

  /**
   * The angles, in degrees, between the normals of one cluster or patch, and of one record.
   * FaceClustersTest.
   */
  public static final double CLUSTER_DEGREES = 45, RECORD_DEGREES = 25;

  /** How many times less far a site reaches over a step than along a plane. SmallPartsTest. */
  public static final double FLATNESS = 8;

  /** The area samples of a cluster's direct light, at first and at most. ClusterLightTest. */
  public static final int AREA_SAMPLES = 6, MOST_AREA_SAMPLES = 256;

  /**
   * Its samples for each unit of contrast: the range of direct light over the typical light.
   * ClusterLightTest.
   */
  public static final double SAMPLES_PER_CONTRAST = 48;

  /**
   * Photons from the lamps for each cluster, which find what area samples miss. ClusterLightTest.
   */
  public static final int PHOTONS = 8;

  /** Beyond this multiple of its mean, a sky's radiance is sampled as a light. TransportTest. */
  public static final double SKY_CEILING = 8;

  /**
   * The form factors that are kept for each cluster; others are drawn again. FormFactorRowsTest.
   */
  public static final int KEPT_FORM_FACTORS = 256;

  // Where a line measures the light at its hit, in place of taking the cluster's mean.
  // HardCasesTest.

  /** Within so many of the cluster's radii: direct light, and all light. */
  public static final double NEAR = 3, SECONDARY = 1;

  /** On a cluster of less area than this, in squared radii, or of more contrast than this. */
  public static final double NARROW = 0.75, UNEVEN = 1;

  /** For up to so many punctual lights, which pixels measure too. */
  public static final int EXACT_LIGHTS = 8;

  /** For so many lines in a row from a record, and from a probe or a pixel. */
  public static final int RECORD_DEPTH = 4, POINT_DEPTH = 8;

  // Portals. PortalsTest.

  /**
   * The points from which they are searched, the most that are kept, and the lines that make one.
   */
  public static final int PORTAL_POINTS = 8192, MOST_PORTALS = 64, LEAST_PORTAL_LINES = 4;

  /** A line leads through one if it is so many times as bright as its gather's mean. */
  public static final double BRIGHT = 12;

  /** Their width, in L. */
  public static final double PORTAL_SIZE = 1.0 / 24;

  /** They get as many lines as the rest of a gather once they bring this fraction of the light. */
  public static final double PORTAL_FRACTION = 0.5;

  // The irradiance cache and the mesh.

  /** A record is halved if its radius exceeds this many harmonic mean distances. RoomsTest. */
  public static final double SPLIT_SPHERE = 0.7;

  /** The most points that are tried in its gaps, for each record that is allowed. RoomsTest. */
  public static final double GAP_CANDIDATES = 4;

  /**
   * A record counts for less if an obstacle is nearer than this many of its radii. SmallPartsTest.
   */
  public static final double CRAMPED = 0.4;

  /**
   * The fraction of the lines for the first records; the rest are for those that follow. RoomsTest.
   */
  public static final double FIRST_ROUND = 0.75;

  /** The noise of the cache, and of a node's direct light, in the quality's error. PictureTest. */
  public static final double CACHE_NOISE = 0.3, NODE_NOISE = 0.125;

  /**
   * The error of smooth light over an element, likewise. It adds up, as it has one sign.
   * ValidationTest.
   */
  public static final double SMOOTH_ERROR = 0.25;

  /** The pixels across the largest hemicube that is chosen by need. PictureTest. */
  public static final int LARGEST_HEMICUBE = 64;

  /** The surface points of the self-check. SelfCheckTest. */
  public static final int CHECK_POINTS = 384;

  /** Returns a quality's defaults. */
  public static Settings of(Limits quality) {
    return new Settings(quality, quality.patchSize, 0, false, ENDLESS, quality.residual);
  }

  /** Returns the radius of a face cluster in L, which is at most that of a patch. */
  public double clusterRadius() {
    return Math.min(quality.clusterRadius, patchSize / 2);
  }

  /** Returns the even resolution of a hemicube that is worth about so many lines. */
  public int resolution(double lines) {
    return hemicube > 0
        ? hemicube
        : 2 * Math.clamp(Math.round(Math.sqrt(lines / 12)), 1, LARGEST_HEMICUBE / 2);
  }

  /** Returns the resolution of a pilot gather. */
  public int pilot() {
    return hemicube > 0 ? Math.min(hemicube, quality.pilot) : quality.pilot;
  }

  public double pilotLines() {
    return 3.0 * pilot() * pilot();
  }
}
