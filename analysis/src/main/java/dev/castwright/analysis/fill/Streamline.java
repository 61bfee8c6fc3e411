package dev.castwright.analysis.fill;

import dev.castwright.analysis.gate.SeatedGate;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * One thread of a jet. It flies straight until it meets the die or other metal, and then turns along it.
 *
 * <p>It carries its offset from the middle of its stream, and turns that with itself. When it strikes squarely it leaves
 * towards its own side of the stream, so a jet fans out evenly, and a stream along one wall turns out of a corner along
 * the next. Walls are the mesh's, not the voxels', so no direction is favoured.
 */
final class Streamline {
    /** The share of its speed that a square strike costs. */
    private static final double STRIKE_LOSS = 0.1;

    /** The sine of the angle to a wall above which meeting it is a strike, and not a graze. */
    private static final double STRIKE_SINE = 0.25;

    private static final int MOST_TURNS_IN_A_STEP = 6;

    /** It stops this share of the part's span short of a wall, so that its next ray starts in the metal. */
    private static final double LIFT_SHARE = 1e-5;

    /** The slope at which it leaves a wall, so that it does not meet the same one again at once. */
    private static final double REBOUND = 1e-3;

    final int gate;
    Vector3D point;
    Vector3D heading;
    double speed = 1;

    /** When it first struck, or infinity while it flies free. */
    double struckAt = Double.POSITIVE_INFINITY;

    /** In millimetres: the way since it last struck or merged, and the way since it last found room. */
    double sinceTurn;

    double buried;

    private final TriangleTree skin;
    private final double lift;
    private Vector3D offset;

    /** In millimetres to the wall ahead, or negative if that has not been looked for since it turned. */
    private double clearAhead = -1;

    private Vector3D wallAhead = Vector3D.ZERO;

    Streamline(int gate, SeatedGate.Inlet inlet, TriangleTree skin) {
        this.gate = gate;
        this.skin = skin;
        lift = LIFT_SHARE * skin.mesh().span();
        point = inlet.point();
        heading = inlet.direction();
        offset = inlet.offset();
    }

    /** How far it lies from the middle of its stream, which is how thick the stream is at it. */
    double spread() {
        return VectorMath.length(offset);
    }

    void fly(double distance, double now) {
        double left = distance;
        for (int turn = 0; turn < MOST_TURNS_IN_A_STEP && left > 0 && speed > 0; turn++) {
            if (clearAhead < 0) {
                findWallAhead();
            }
            double way = Math.min(left, clearAhead);
            point = point.add(way, heading);
            clearAhead -= way;
            left -= way;
            sinceTurn += way;
            if (left > 0 && speed > 0) {
                strike(now);
            }
        }
    }

    /** Meets metal that was moving another way. Their momenta add; if those cancel, it is thrown to its own side. */
    void merge(Vector3D other, double now) {
        Vector3D sum = heading.add(other).multiply(0.5);
        double kept = VectorMath.length(sum);
        turnTo(sum.add(Math.max(0, 0.5 - kept), VectorMath.unit(offset)));
        speed *= Math.max(0.5, kept);
        struckAt = Math.min(struckAt, now);
        sinceTurn = 0;
    }

    private void findWallAhead() {
        Hit hit = skin.cast(point, heading, Double.POSITIVE_INFINITY);
        wallAhead = hit == null ? Vector3D.ZERO : skin.mesh().normal(hit.triangle());
        double facing = VectorMath.dot(wallAhead, heading);
        // With no wall facing it from inside, it has slipped out of the part.
        speed = facing > 0 ? speed : 0;
        clearAhead = hit == null || facing <= 0 ? 0 : Math.max(0, hit.distance() - lift / Math.max(facing, 0.05));
    }

    private void strike(double now) {
        double sine = VectorMath.dot(heading, wallAhead);
        Vector3D sideways = VectorMath.unit(offset.subtract(VectorMath.dot(offset, wallAhead), wallAhead));
        // Only a nearly square strike sends metal back the way that it came.
        Vector3D along = heading.subtract(sine, wallAhead).add(0.5 * Math.pow(sine, 4), sideways);
        turnTo(along.subtract(REBOUND * VectorMath.length(along), wallAhead));
        offset = offset.subtract(2 * Math.max(0, VectorMath.dot(offset, wallAhead)), wallAhead);
        speed *= 1 - STRIKE_LOSS * sine * sine;
        if (sine > STRIKE_SINE) {
            struckAt = Math.min(struckAt, now);
            sinceTurn = 0;
        }
    }

    private void turnTo(Vector3D way) {
        Vector3D turned = VectorMath.unit(way);
        speed = VectorMath.length(way) > 1e-6 ? speed : 0;
        offset = offset.subtract(
                VectorMath.dot(offset, turned) / Math.max(0.05, 1 + VectorMath.dot(heading, turned)),
                heading.add(turned));
        heading = turned;
        clearAhead = -1;
    }
}
