package dev.castwright.analysis.cure;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.access.Directions;
import dev.castwright.analysis.casting.CastingSurface;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.analysis.design.ChosenCure;
import dev.castwright.analysis.design.Cure;
import dev.castwright.analysis.feature.FeatureKind;
import dev.castwright.analysis.feature.PartFeatures;
import dev.castwright.analysis.slide.LifterRoom;
import dev.castwright.analysis.slide.SimpleFeature;
import dev.castwright.analysis.slide.UndercutFeatures;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.VectorMath;
import dev.castwright.geometry.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The cheapest cure that might work for each undercut. Those that the halves can shut off are no undercuts, and are not here.
 * Building the steel shows whether a cure does work, and one that does not is given up.
 *
 * @param undercuts those of one slide come together, and the largest slide first
 * @param warnings on the designer's choices that could not be followed
 */
public record CurePlan(List<CuredUndercut> undercuts, List<String> warnings) {
    /** A die has room for one slide on each side. */
    public static final int MOST_SLIDES = 4;
    /** A point picks what is within this share of the casting's size. */
    public static final double PICKING_REACH = 0.02;

    static final String CHOSEN = "It was chosen.";
    /** The sine of 46°. A slide that leans further from the parting plane would have to come through the back of its half. */
    private static final double STEEPEST_SLIDE = 0.72;
    /** The cosine of 20°, within which a lifter is squared up with the wall that it forms. */
    private static final double SQUARE = 0.94;

    /**
     * The designer's choices where they can be followed, and the cheapest cure elsewhere.
     *
     * @param partFeatures among which are the threads. They are asked for only if there is an undercut
     */
    public static CurePlan of(
            Access access,
            UndercutFeatures features,
            PluggedCasting plugged,
            List<ChosenCure> choices,
            Supplier<PartFeatures> partFeatures) {
        List<SimpleFeature> pieces = Stream.concat(
                        features.cores().stream()
                                .flatMap(core -> core.skins().stream()
                                        .map(skin -> new SimpleFeature(skin, core.direction(), ""))),
                        features.unreleasable().stream())
                .filter(piece -> plugged.keeps(piece.skin()))
                .toList();
        List<String> warnings = new ArrayList<>();
        Map<Integer, Cure> wanted = picked(pieces, choices, access.casting(), plugged, warnings);
        List<CuredUndercut> cured = new ArrayList<>();
        for (int at = 0; at < pieces.size(); at++) {
            SimpleFeature piece = pieces.get(at);
            Cure choice = wanted.get(at);
            Optional<CuredUndercut> own =
                    Optional.ofNullable(choice).flatMap(cure -> chosen(piece, cure, access.pull()));
            if (choice != null && own.isEmpty()) {
                warnings.add("The undercut at " + Wording.point(piece.skin().landmark()) + " cannot have a "
                        + Choices.name(choice) + ". " + refusal(piece, choice));
            }
            cured.add(own.orElseGet(() -> isThread(piece.skin(), access.casting(), partFeatures.get())
                    ? CuredUndercut.solid(piece.skin(), "A thread is cut afterwards.")
                    : cheapest(piece, access.pull(), cured)));
        }
        return new CurePlan(List.copyOf(cured), List.copyOf(warnings));
    }

    /** The undercuts of each slide. */
    public List<List<CuredUndercut>> slides() {
        return List.copyOf(with(Cure.SLIDE).stream()
                .collect(Collectors.groupingBy(CuredUndercut::direction, LinkedHashMap::new, Collectors.toList()))
                .values());
    }

    public List<CuredUndercut> with(Cure cure) {
        return undercuts.stream().filter(undercut -> undercut.cure() == cure).toList();
    }

    /** This plan with some undercuts cast solid after all. */
    public CurePlan givingUp(List<CuredUndercut> failed, String reason) {
        return new CurePlan(
                undercuts.stream()
                        .map(undercut ->
                                failed.contains(undercut) ? CuredUndercut.solid(undercut.skin(), reason) : undercut)
                        .toList(),
                Stream.concat(
                                warnings.stream(),
                                failed.stream()
                                        .filter(CuredUndercut::chosen)
                                        .map(undercut -> "The undercut at "
                                                + Wording.point(undercut.skin().landmark())
                                                + " is cast solid, and not as it was chosen. " + reason))
                        .toList());
    }

    /** The cure that was chosen for each piece, by its index. A choice that is at no undercut adds a warning. */
    private static Map<Integer, Cure> picked(
            List<SimpleFeature> pieces,
            List<ChosenCure> choices,
            CastingSurface casting,
            PluggedCasting plugged,
            List<String> warnings) {
        Map<Integer, Cure> wanted = new HashMap<>();
        double reach = PICKING_REACH * casting.size();
        for (ChosenCure choice : choices) {
            double[] gaps = pieces.stream()
                    .mapToDouble(piece -> piece.skin().triangles().stream()
                            .mapToDouble(
                                    triangle -> triangle.nearest(choice.point()).distance(choice.point()))
                            .min()
                            .orElseThrow())
                    .toArray();
            Optional<Integer> nearest = IntStream.range(0, gaps.length)
                    .filter(at -> gaps[at] <= reach)
                    .boxed()
                    .min(Comparator.comparingDouble(at -> gaps[at]));
            if (choice.cure() == Cure.SOLID
                    && plugged.plugs().stream()
                            .anyMatch(plug ->
                                    Plug.holdsAny(plug.body(), List.of(choice.point()), casting.greatestSlack()))) {
                continue;
            }
            nearest.ifPresent(at -> wanted.put(at, choice.cure()));
            if (nearest.isEmpty()
                    && (choice.cure() != Cure.SHUT_OFF || casting.tree().nearest(choice.point(), reach) == null)) {
                warnings.add("There is no undercut at " + Wording.point(choice.point())
                        + ", so the cure that was chosen there is left out.");
            }
        }
        return wanted;
    }

    /** The piece with the cure that the designer asked for, unless it cannot have that. */
    private static Optional<CuredUndercut> chosen(SimpleFeature piece, Cure cure, Vector3D pull) {
        Optional<Vector3D> direction = switch (cure) {
            case SHUT_OFF -> Optional.empty();
            case SLIDE -> Optional.ofNullable(piece.direction());
            case LIFTER -> facing(piece.skin(), pull);
            case SOLID -> Optional.of(Vector3D.ZERO);
        };
        return direction.map(way -> new CuredUndercut(piece.skin(), cure, way, CHOSEN, true));
    }

    private static String refusal(SimpleFeature piece, Cure cure) {
        return switch (cure) {
            case SLIDE -> piece.reason();
            case LIFTER -> "It does not look one way across the pull.";
            default -> "Metal lies both over it and under it, so neither half reaches it.";
        };
    }

    /** Whether most of a patch is on a thread. */
    private static boolean isThread(FacetMesh skin, CastingSurface surface, PartFeatures features) {
        int[] threaded = skin.indices()
                .filter(facet -> features.withFace(
                                surface.sourceFace(skin.facet(facet)).number())
                        .filter(feature -> feature.kind() == FeatureKind.THREAD)
                        .isPresent())
                .toArray();
        return 2 * skin.area(threaded) > skin.area();
    }

    private static CuredUndercut cheapest(SimpleFeature piece, Vector3D pull, List<CuredUndercut> earlier) {
        FacetMesh skin = piece.skin();
        Vector3D direction = piece.direction();

        if (direction == null) {
            return facing(skin, pull)
                    .filter(any -> piece.isExamined() && !skin.border().isEmpty())
                    .map(way -> new CuredUndercut(
                            skin, Cure.LIFTER, way, "It is inside the casting, where no slide can reach.", false))
                    .orElseGet(() -> CuredUndercut.solid(skin, piece.reason()));
        }
        if (Math.abs(direction.dot(pull)) > STEEPEST_SLIDE) {
            return CuredUndercut.solid(skin, "A slide would lean more than 45\u00B0 from the parting plane.");
        }
        long others = earlier.stream()
                .filter(undercut -> undercut.cure() == Cure.SLIDE)
                .map(CuredUndercut::direction)
                .filter(other -> !other.equals(direction))
                .distinct()
                .count();
        return others < MOST_SLIDES
                ? new CuredUndercut(
                        skin, Cure.SLIDE, direction, "Neither half reaches it, and a straight pull frees it.", false)
                : CuredUndercut.solid(
                        skin, "It would need a slide of its own, and the die already has " + MOST_SLIDES + ".");
    }

    /** The way in which a lifter would leave an undercut, if that looks one way. */
    private static Optional<Vector3D> facing(FacetMesh skin, Vector3D pull) {
        return LifterRoom.facing(skin, pull).map(sum -> squared(sum, skin, pull));
    }

    /** The unit direction of a sum of areas, or that of the flat wall which gives most of it. */
    private static Vector3D squared(Vector3D sum, FacetMesh skin, Vector3D pull) {
        List<Vector3D> across = skin.triangles().stream()
                .map(triangle -> triangle.areaVector().reject(pull))
                .toList();
        Vector3D mean = sum.normalize();
        Vector3D wall =
                Collections.max(across, Comparator.comparingDouble(mean::dot)).normalize();
        double flat = across.stream()
                .filter(area -> Directions.same(VectorMath.unit(area), wall))
                .mapToDouble(Vector3D::norm)
                .sum();
        return VectorMath.tidy(flat > sum.norm() / 2 && wall.dot(mean) > SQUARE ? wall : mean);
    }
}
