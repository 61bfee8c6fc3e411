package dev.castwright.analysis.result;

import dev.castwright.geometry.mesh.TriangleMesh;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/**
 * Bodies with a colour on each triangle, which are shown in place of the part and may move apart.
 *
 * @param name one word by which users pick it
 * @param keys what the colours mean
 */
public record Scene(String name, List<Body> bodies, List<Key> keys, List<Stroke> strokes) implements Layer {
    /**
     * A colour, as 0xRRGGBB, and its meaning.
     *
     * @param arrival the share of the fill after which the metal gets to what has this colour, or NaN in a scene of anything else
     */
    public record Key(String label, int colour, double arrival) {
        public Key(String label, int colour) {
            this(label, colour, Double.NaN);
        }
    }

    /** A shift that is made while the opening goes from one share to another, and the motion that is added to it, if any. */
    public record Motion(
            Vector3D shift,
            double from,
            double to,
            @Nullable Motion then) {
        public static final Motion NONE = new Motion(Vector3D.ZERO, 0, 1);

        public Motion(Vector3D shift, double from, double to) {
            this(shift, from, to, null);
        }

        public Vector3D at(double opening) {
            Vector3D own = shift.multiply(Math.max(0, Math.min(1, (opening - from) / (to - from))));
            return then == null ? own : own.add(then.at(opening));
        }
    }

    /**
     * One body.
     *
     * @param group the word by which it is hidden, with others of its kind
     * @param file the end of the name under which it is exported, or empty if it is not
     * @param keys each triangle's colour, and the words for it under the pointer
     * @param lit the triangles that light up while a finding is marked
     * @param ghost whether it is seen through, and passed through by the pointer
     */
    public record Body(
            String group,
            String file,
            TriangleMesh mesh,
            IntFunction<Key> keys,
            Motion motion,
            Function<Finding, IntPredicate> lit,
            boolean ghost) {
        /** A solid body on which no finding lights anything. */
        public Body(String group, String file, TriangleMesh mesh, IntFunction<Key> keys, Motion motion) {
            this(group, file, mesh, keys, motion, finding -> triangle -> false, false);
        }

        public Body litBy(Function<Finding, IntPredicate> triangles) {
            return new Body(group, file, mesh, keys, motion, triangles, ghost);
        }

        public Body asGhost() {
            return new Body(group, file, mesh, keys, motion, lit, true);
        }
    }

    /** Whether its colours mean kinds of finding, so that a finding which is marked must keep its own. */
    public boolean explains(FindingKind kind) {
        return keys.contains(new Key(kind.title(), kind.colour()));
    }

    public boolean hasGhost() {
        return bodies.stream().anyMatch(Body::ghost);
    }

    public boolean moves() {
        return bodies.stream().anyMatch(body -> !body.motion.equals(Motion.NONE));
    }

    /** Whether one of its bodies may hide another, so that each can be hidden. */
    public boolean hasTicks() {
        return (moves() || hasGhost()) && groups().size() > 1;
    }

    public List<String> groups() {
        return bodies.stream().map(Body::group).distinct().toList();
    }
}
