package dev.castwright.analysis.steel;

import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** A die whose insert has been made large enough for its feed system, before that is cut into it. Places are in the die's axes. */
public final class EnlargedDie {
    private final DieSteel plain;
    private final Insert insert;
    private final SteelLayout layout;
    private final TriangleTree sheet;

    /** @param room what the insert must hold besides the casting */
    public EnlargedDie(DieSteel plain, Bounds3D room, Progress progress) {
        this.plain = plain;
        insert = plain.shaping().insert.holding(room);
        layout = plain.shaping().layOut(insert, plain.plan(), progress.muted());
        sheet = TriangleTree.of(layout.sheet, progress.muted());
    }

    public Bounds3D box() {
        return insert.box;
    }

    /** The same, with the room behind it into which slides that lean towards the core withdraw. */
    public Bounds3D boxWithSlidesOut() {
        double rise = plain.slides().stream()
                .mapToDouble(slide -> slide.travel()
                        * insert.localDirection(slide.direction()).getZ())
                .reduce(0, Math::max);
        return Bounds3D.from(insert.box.getMin(), insert.box.getMax().add(rise, Insert.UP));
    }

    /** The point of the parting over or under a place. */
    public Vector3D onParting(Vector3D place) {
        Hit hit = sheet.cast(Axis.Z.with(place, insert.box.getMin().getZ()), Insert.UP, Double.POSITIVE_INFINITY);
        return Axis.Z.with(
                place, (hit == null ? sheet.nearest(place) : hit).point().getZ());
    }

    /** In millimetres: the ejectors' stroke, for a feed system that lies so deep in the core. Lifters are shaped for one stroke alone. */
    public double stroke(double depth) {
        return layout.lifters.isEmpty()
                ? Math.max(plain.opening().ejection(), depth + LifterBlock.CLEARANCE)
                : layout.stroke;
    }

    /** The die with its channels, and proved to open. What it casts solid is what the plain die does. */
    public DieSteel cut(Channels channels, Progress progress) {
        CutSteel cut = CutSteel.blunted(insert, layout, channels, progress.between(0, 0.85));
        if (!cut.idle.isEmpty()) {
            throw new InputException(
                    "The feed system leaves no steel for a slide. Move its gates, runners and overflows clear of the slides");
        }
        return plain.shaping().proved(insert, layout, cut, plain.castSolid(), progress.between(0.85, 1));
    }
}
