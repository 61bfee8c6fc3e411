package dev.castwright.geometry.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class BoxIndexTest {
    @Test
    void itFindsWhatLookingAtEveryBoxFinds() {
        Random random = new Random(7);
        List<Bounds3D> boxes = Stream.generate(() -> box(random)).limit(500).toList();
        BoxIndex<Bounds3D> index = new BoxIndex<>(boxes, box -> box);
        int found = 0;
        for (int trial = 0; trial < 200; trial++) {
            Bounds3D sought = box(random);
            assertThat(index.meeting(sought))
                    .isEqualTo(boxes.stream().filter(sought::intersects).toList());
            found += index.meeting(sought).size();
        }
        assertThat(found).isGreaterThan(200);
    }

    @Test
    void anEmptyOneFindsNothing() {
        assertThat(new BoxIndex<Bounds3D>(List.of(), box -> box).meeting(box(new Random(1))))
                .isEmpty();
    }

    /** On a lattice, so that many only touch, and some are flat. */
    private static Bounds3D box(Random random) {
        Vector3D corner = Vector3D.of(random.nextInt(20), random.nextInt(20), random.nextInt(20));
        return Bounds3D.from(corner, corner.add(Vector3D.of(random.nextInt(6), random.nextInt(6), random.nextInt(6))));
    }
}
