package dev.castwright.app.panel;

import dev.castwright.analysis.gate.Gate;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Boxes;
import dev.castwright.geometry.numeric.Rounding;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Gates of the size that a click on the part gives. */
public final class NewGate {
    /** A round one is this share of the part's size across, and a rectangular one this many times wider than thick. */
    private static final double SIZE_SHARE = 0.06;

    private static final double ASPECT = 8;

    private NewGate() {}

    public static Gate round(Workbench workbench, Vector3D point) {
        return Gate.round(point, size(workbench, 1));
    }

    static Gate rectangular(Workbench workbench, Vector3D point) {
        return Gate.rectangular(point, size(workbench, 2), size(workbench, 2 / ASPECT));
    }

    private static double size(Workbench workbench, double times) {
        return Rounding.toDigits(
                times
                        * SIZE_SHARE
                        * Boxes.longestSide(workbench
                                .study()
                                .studiedPart()
                                .casting(Progress.silent())
                                .bounds()),
                2);
    }
}
