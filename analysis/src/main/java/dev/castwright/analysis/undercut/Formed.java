package dev.castwright.analysis.undercut;

import dev.castwright.analysis.alloy.Alloy;
import dev.castwright.analysis.casting.Casting;
import dev.castwright.analysis.casting.Skin;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.undercut.draft.Draft;
import dev.castwright.analysis.undercut.draft.DraftedWall;
import dev.castwright.analysis.undercut.feature.SideCore;
import dev.castwright.analysis.undercut.parting.Parting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The surface that one tool forms, or that none can.
 *
 * @param direction the way in which the tool leaves, or zero if there is none
 * @param walls its walls, held against the draft that they need
 */
record Formed(Role role, String title, Skin skin, Vector3D direction, List<DraftedWall> walls) {
    /** Who forms a surface. The colours are told apart by colour-blind eyes too. */
    enum Role {
        CORE("Core half", 0x56B4E9),
        CAVITY("Cavity half", 0x7FC8A9),
        SIDE_CORE("Side core", 0xF0A020),
        UNRELEASABLE("Unreleasable", 0xC8283C),
        TRAPPED("Undercut by the parting", 0x8E44AD),
        TRACE("Trace of undercut", 0xF0E442);

        final String title;
        final int colour;

        Role(String title, int colour) {
            this.title = title;
            this.colour = colour;
        }

        Scene.Key key() {
            return new Scene.Key(title, colour);
        }
    }

    /** All of a casting's surface, each facet once. */
    static List<Formed> of(Trial trial, Parting parting, Alloy alloy) {
        Casting casting = trial.access().casting();
        Vector3D pull = trial.access().pull();
        Skin skin = parting.skin();
        IntPredicate isLeft = facet -> !trial.features().taken().get(parting.parent(facet));
        List<Formed> all = new ArrayList<>();
        for (Role half : List.of(Role.CORE, Role.CAVITY)) {
            int[] facets = skin.indices()
                    .filter(facet -> isLeft.test(facet)
                            && !parting.isTrapped(facet)
                            && parting.isOnCore(facet) == (half == Role.CORE))
                    .toArray();
            if (facets.length > 0) {
                Skin own = skin.select(facets);
                Vector3D way = half == Role.CORE ? pull : pull.negate();
                all.add(new Formed(half, half.title, own, way, Draft.of(casting, own, way, alloy)));
            }
        }
        for (int at = 0; at < trial.features().cores().size(); at++) {
            SideCore core = trial.features().cores().get(at);
            for (Skin own : core.skins()) {
                all.add(new Formed(
                        Role.SIDE_CORE,
                        Role.SIDE_CORE.title + " " + (at + 1),
                        own,
                        core.direction(),
                        Draft.of(casting, own, core.direction(), alloy)));
            }
        }
        trial.features().unreleasable().forEach(simple -> all.add(stuck(Role.UNRELEASABLE, simple.skin())));
        trial.features().traces().forEach(trace -> all.add(stuck(Role.TRACE, trace)));
        skin.patches(facet -> isLeft.test(facet) && parting.isTrapped(facet))
                .forEach(patch -> all.add(stuck(Role.TRAPPED, skin.select(patch))));
        return List.copyOf(all);
    }

    private static Formed stuck(Role role, Skin skin) {
        return new Formed(role, role.title, skin, Vector3D.ZERO, List.of());
    }
}
