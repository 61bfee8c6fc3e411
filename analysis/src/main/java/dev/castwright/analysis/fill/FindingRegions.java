package dev.castwright.analysis.fill;

import dev.castwright.analysis.cavity.Cavity;
import dev.castwright.analysis.result.Finding;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The cells of a cavity that each of some findings stands for. Any thread may use it. */
public final class FindingRegions {
    private final Cavity cavity;
    private final Map<Finding, int[]> cells = new ConcurrentHashMap<>();

    public FindingRegions(Cavity cavity) {
        this.cavity = cavity;
    }

    /** Notes a finding's cells, and returns it. */
    public Finding keep(Finding finding, int[] region) {
        cells.put(finding, region);
        return finding;
    }

    /** A test of whether a point is in a finding, if that was kept here. */
    public Optional<Predicate<Vector3D>> of(Finding finding) {
        return Optional.ofNullable(cells.get(finding)).map(cavity::regionOf);
    }

    /** In millimetres, of one that was kept here. */
    public double length(Finding finding) {
        return cavity.lengthOf(Objects.requireNonNull(cells.get(finding)));
    }
}
