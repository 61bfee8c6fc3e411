package dev.castwright.geometry.cut;

import dev.castwright.geometry.surface.Uv;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A line across a triangle. Its ends are given by the weights of the triangle's second and third corners. */
public record Cut(Uv from, Uv to) {
    private static final List<Uv> CORNERS = List.of(new Uv(0, 0), new Uv(1, 0), new Uv(0, 1));

    /** Where a linear function with these values at the corners is zero, if it changes sign by more than a tolerance. */
    public static Optional<Cut> atZero(double tolerance, double... values) {
        if (Math.max(values[0], Math.max(values[1], values[2])) <= tolerance
                || Math.min(values[0], Math.min(values[1], values[2])) >= -tolerance) {
            return Optional.empty();
        }
        List<Uv> ends = new ArrayList<>(2);
        for (int corner = 0; corner < 3; corner++) {
            int next = (corner + 1) % 3;
            if (Math.abs(values[corner]) <= tolerance) {
                ends.add(CORNERS.get(corner));
            } else if (Math.abs(values[next]) > tolerance && (values[corner] > 0) != (values[next] > 0)) {
                ends.add(new Cut(CORNERS.get(corner), CORNERS.get(next))
                        .at(values[corner] / (values[corner] - values[next])));
            }
        }
        return Optional.of(new Cut(ends.get(0), ends.get(1)));
    }

    /** The point a share of the way along. */
    public Uv at(double share) {
        return new Uv(from.u() + share * (to.u() - from.u()), from.v() + share * (to.v() - from.v()));
    }

    /** The weight of one of the triangle's corners at whichever end it has more. It is zero along the far side. */
    public double greatestWeight(int corner) {
        return Math.max(weight(from, corner), weight(to, corner));
    }

    private static double weight(Uv place, int corner) {
        return corner == 0 ? 1 - place.u() - place.v() : corner == 1 ? place.u() : place.v();
    }
}
