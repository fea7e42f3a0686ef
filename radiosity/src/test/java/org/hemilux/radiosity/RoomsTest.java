package org.hemilux.radiosity;

import static org.hemilux.radiosity.TestScenes.SETTINGS;
import static org.hemilux.radiosity.TestScenes.assertBelow;
import static org.hemilux.radiosity.TestScenes.errors;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.hemilux.core.SharedFiles;
import org.hemilux.core.image.Image;
import org.hemilux.core.image.ImageFiles;
import org.hemilux.core.render.RenderSettings;
import org.hemilux.core.scene.Scene;
import org.hemilux.scenes.Scenes;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real interiors against their path-traced references, by the error of 4x4 blocks of pixels. */
class RoomsTest {
  private static final Quality QUALITY =
      Quality.valueOf(System.getProperty("hemilux.rooms", "draft").toUpperCase(Locale.ROOT));

  @ParameterizedTest
  @ValueSource(strings = {"classroom", "living-room-2", "staircase2", "veach-ajar"})
  void aMattRoomMatchesItsReference(String room) {
    Image reference = ImageFiles.read(SharedFiles.get("rooms/" + room + "/matt/reference.pfm"));
    Scene scene = Scenes.load(SharedFiles.get("rooms/" + room + "/matt/room.yaml"));
    RenderSettings view =
        SETTINGS.toBuilder().size(reference.width(), reference.height()).samples(64).build();
    double[] errors =
        blockErrors(
            Radiosity.builder().quality(QUALITY).build().render(scene, view).image(), reference);
    double mean = 100 * Arrays.stream(errors).average().orElseThrow();
    double worst = 100 * errors[(int) (0.99 * errors.length)];
    System.out.printf(
        Locale.ROOT, "%s: %s: mean %.2f %%, 99th percentile %.1f %%%n", QUALITY, room, mean, worst);
    assertBelow(QUALITY == Quality.DRAFT ? 3 : 1.5, mean);
    assertBelow(QUALITY == Quality.DRAFT ? 20 : 8, worst);
  }

  private static double[] blockErrors(Image found, Image reference) {
    int across = reference.width() / 4;
    return IntStream.range(0, across * (reference.height() / 4))
        .mapToDouble(
            i ->
                errors(
                        block(found, i % across, i / across),
                        block(reference, i % across, i / across),
                        0.01)
                    .getAverage())
        .sorted()
        .toArray();
  }

  private static double[] block(Image image, int column, int row) {
    return IntStream.range(0, 3)
        .mapToDouble(
            c ->
                IntStream.range(0, 16)
                        .mapToDouble(k -> image.get(4 * column + k % 4, 4 * row + k / 4, c))
                        .sum()
                    / 16)
        .toArray();
  }
}
