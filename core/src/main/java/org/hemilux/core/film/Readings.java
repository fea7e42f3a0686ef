package org.hemilux.core.film;

import java.util.AbstractList;
import java.util.List;
import org.hemilux.core.colour.Rgb;

/** What a photometer returns: a list of irradiances, which also carries their errors. */
public final class Readings extends AbstractList<Rgb> {
  private final List<Reading> readings;

  public Readings(List<Reading> readings) {
    this.readings = List.copyOf(readings);
  }

  /** Returns what any photometer gave, with the errors if it has them. */
  public static List<Reading> of(List<Rgb> irradiances) {
    return irradiances instanceof Readings own
        ? own.readings
        : irradiances.stream().map(irradiance -> new Reading(irradiance, null)).toList();
  }

  @Override
  public Rgb get(int index) {
    return readings.get(index).irradiance();
  }

  @Override
  public int size() {
    return readings.size();
  }
}
