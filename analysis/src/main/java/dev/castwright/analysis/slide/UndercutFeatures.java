package dev.castwright.analysis.slide;

import dev.castwright.analysis.access.Access;
import dev.castwright.analysis.casting.FacetMesh;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.cut.Border;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.numeric.Rounding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The undercut features of a casting along one pull direction, and its side cores, each the largest first.
 *
 * @param traces patches too slight to be features
 * @param taken the facets of the {@link Access} that are undercut, or claimed by a side core
 * @param unexamined how many small features were left unreleasable because there are too many
 */
public record UndercutFeatures(
        List<UndercutFeature> all, List<SideCore> cores, List<FacetMesh> traces, BitSet taken, int unexamined) {
    /** So many of the largest are worked out. A rough scan can have thousands. */
    public static final int MOST_EXAMINED = 300;

    /** A feature, and its simple features once they have taken in their claims. */
    private record Examined(UndercutFeature feature, List<SimpleFeature> formed, List<int[]> claimed) {}

    /** The user's directions, of unit length, are tried first. */
    public static UndercutFeatures of(Access access, List<Vector3D> directions, Progress progress) {
        FacetMesh skin = access.skin();
        List<int[]> found = skin.patches(access::isUndercut).stream()
                .sorted(Comparator.comparingDouble(patch -> -Rounding.toDigits(skin.area(patch), 4)))
                .toList();
        Map<Boolean, List<int[]>> slight = found.stream().collect(Collectors.partitioningBy(access::isTrace));
        List<int[]> patches = slight.getOrDefault(false, List.of());
        ReleaseSearch release = new ReleaseSearch(access.casting(), access.pull(), directions, progress);
        List<AttachedPatches.Claim> claims = AttachedPatches.of(access);
        List<Examined> examined = Parallel.map(
                patches.size(),
                progress,
                at -> at < MOST_EXAMINED
                        ? examine(access, release, patches.get(at), claims, progress.muted())
                        : unexamined(skin.select(patches.get(at))));
        BitSet taken = new BitSet();
        Stream.concat(found.stream(), examined.stream().flatMap(each -> each.claimed.stream()))
                .flatMapToInt(Arrays::stream)
                .forEach(taken::set);
        List<SideCores.Member> members = new ArrayList<>();
        for (int at = 0; at < examined.size(); at++) {
            for (SimpleFeature simple : examined.get(at).formed) {
                if (simple.direction() != null) {
                    members.add(new SideCores.Member(at + 1, simple.skin(), simple.direction()));
                }
            }
        }
        return new UndercutFeatures(
                examined.stream().map(Examined::feature).toList(),
                SideCores.of(members, release),
                slight.getOrDefault(true, List.of()).stream().map(skin::select).toList(),
                taken,
                Math.max(0, patches.size() - MOST_EXAMINED));
    }

    public List<SimpleFeature> unreleasable() {
        return all.stream()
                .flatMap(feature -> feature.simple().stream())
                .filter(simple -> !simple.isReleased())
                .toList();
    }

    private static Examined unexamined(FacetMesh skin) {
        List<SimpleFeature> whole = List.of(SimpleFeature.unexamined(skin));
        return new Examined(new UndercutFeature(UndercutType.OTHER, skin, whole, List.of()), whole, List.of());
    }

    private static Examined examine(
            Access access, ReleaseSearch release, int[] patch, List<AttachedPatches.Claim> claims, Progress progress) {
        FacetMesh skin = access.skin().select(patch);
        List<SimpleFeature> simple = new FeatureDivision(release, progress).of(skin);
        List<SimpleFeature> formed = new ArrayList<>(simple);
        List<int[]> claimed = new ArrayList<>();
        claims.stream()
                .filter(claim -> Arrays.binarySearch(patch, claim.shadow()) >= 0)
                .forEach(claim -> AttachedPatches.takeIn(claim, formed, claimed, access, release));
        UndercutClassification classification = new UndercutClassification(
                access,
                Stream.concat(Stream.of(patch), claimed.stream())
                        .flatMapToInt(Arrays::stream)
                        .sorted()
                        .toArray());
        UndercutType type = classification.type(simple);
        List<Segment> separations = type == UndercutType.THROUGH_INTO_MOULDABLE
                ? classification.mouldableMouths().stream()
                        .flatMap(mouth -> Segment.around(mouth).stream())
                        .toList()
                : separations(simple);
        return new Examined(new UndercutFeature(type, skin, simple, separations), formed, claimed);
    }

    /** The sides that two simple features share. */
    private static List<Segment> separations(List<SimpleFeature> simple) {
        List<Segment> borders =
                simple.stream().flatMap(each -> each.skin().border().stream()).toList();
        Set<Segment> outer = new HashSet<>(Border.along(borders).segments());
        return borders.stream().filter(side -> !outer.contains(side)).toList();
    }
}
