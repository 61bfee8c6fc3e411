package dev.castwright.geometry.column;

import static org.assertj.core.api.Assertions.assertThat;

import dev.castwright.geometry.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snapround.SnapRoundingNoder;

class SnapRoundingTest {
    private static final int REACH = 2000;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void scatteredLinesFansAndBundlesTakeThePathsThatJtsGivesThem(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<SnapRounding.Line> lines = new ArrayList<>();
        for (int at = 0; at < 60; at++) {
            double x = random.nextDouble(-1000, 1000);
            double y = random.nextDouble(-1000, 1000);
            lines.add(SnapRounding.Line.of(x, y, random.nextDouble(-1900, 1900), random.nextDouble(-1900, 1900)));
            lines.add(SnapRounding.Line.of(x, y, x + random.nextDouble(2, 30), y + random.nextDouble(-30, 30)));
            lines.add(SnapRounding.Line.of(100.3, -40.2, x, y));
            lines.add(SnapRounding.Line.of(x - 800, 300 + random.nextDouble(), x + 800, 300 + random.nextDouble()));
        }

        SnapRounding snapped = new SnapRounding(lines, REACH, Progress.silent());

        assertThat(Arrays.stream(snapped.paths)
                        .map(path -> Arrays.stream(path)
                                .mapToObj(at -> snapped.pixels[at])
                                .toList()))
                .containsExactlyElementsOf(pathsOfJts(lines));
    }

    private static List<List<Long>> pathsOfJts(List<SnapRounding.Line> lines) {
        List<List<Long>> paths = lines.stream()
                .<List<Long>>map(line -> new ArrayList<>(List.of(Pixel.of(line.from().x, line.from().y))))
                .toList();
        SnapRoundingNoder noder = new SnapRoundingNoder(new PrecisionModel(1));
        noder.computeNodes(IntStream.range(0, lines.size())
                .mapToObj(at -> new NodedSegmentString(
                        new Coordinate[] {lines.get(at).from(), lines.get(at).to()}, at))
                .toList());
        Collection<?> pieces = noder.getNodedSubstrings();
        pieces.stream()
                .map(SegmentString.class::cast)
                .forEach(piece -> Stream.of(piece.getCoordinates())
                        .skip(1)
                        .forEach(point -> paths.get((Integer) piece.getData()).add(Pixel.of(point.x, point.y))));
        return paths;
    }
}
