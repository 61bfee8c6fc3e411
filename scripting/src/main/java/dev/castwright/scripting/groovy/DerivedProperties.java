package dev.castwright.scripting.groovy;

import dev.castwright.analysis.ascast.AsCastShape;
import dev.castwright.analysis.measure.FaceTooling;
import dev.castwright.analysis.measure.HoleClearance;
import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.face.Blend;
import dev.castwright.geometry.face.Face;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.io.Choices;
import dev.castwright.report.Facts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The properties of a face, an edge or a finding that are worked out on demand: the things that it refers to, and its measures. */
final class DerivedProperties {
    private record Property(
            String name, Predicate<Fields> applies, BiFunction<DerivedProperties, Fields, Object> value) {}

    private static final List<Property> PROPERTIES = List.of(
            facesUnder("neighbourFaces", "neighbours"),
            facesUnder("joinedFaces", "joins"),
            facesUnder("sides", "sideFaces"),
            facesUnder("bottoms", "bottomFaces"),
            facesUnder("blends", "blendFaces"),
            facesUnder("bases", "baseFaces"),
            new Property("bases", thing -> isKind(thing, "rib", "boss", "marking"), DerivedProperties::bases),
            new Property("across", DerivedProperties::isEdgeOfLoop, DerivedProperties::across),
            new Property(
                    "surface",
                    thing -> !thing.isFace()
                            && !isEdgeOfLoop(thing)
                            && faceKeys(thing).findAny().isPresent(),
                    (own, thing) -> own.faces(own.queries.surfaceOf(thing).stream())),
            new Property(
                    "memberHoles",
                    thing -> isKind(thing, "hole", "ladder", "group", "channel", "miss")
                            && (thing.has("holes") || thing.has("members")),
                    (own, thing) -> own.numbered("holes", thing, "holes", "members")),
            new Property(
                    "holesAbove",
                    thing -> thing.has("baseRelated"),
                    (own, thing) -> own.numbered("holes", thing, "baseRelated")),
            new Property(
                    "holesBelow",
                    thing -> thing.has("bottomRelated"),
                    (own, thing) -> own.numbered("holes", thing, "bottomRelated")),
            new Property(
                    "slides",
                    thing -> thing.has("kind") && thing.has("sideCores"),
                    (own, thing) -> own.numbered("sideCores", thing, "sideCores")),
            new Property(
                    "undercuts",
                    thing -> isKind(thing, "slide", "unreleasable"),
                    (own, thing) -> own.numbered("features", thing, "features", "feature")),
            new Property(
                    "cuts",
                    thing -> !isKind(thing, "slide", "unreleasable") && (thing.has("features") || thing.has("feature")),
                    (own, thing) -> own.numbered("features", thing, "features", "feature")),
            new Property("clearanceMm", thing -> isKind(thing, "hole"), DerivedProperties::clearance),
            new Property(
                    "edges",
                    Fields::isFace,
                    (own, face) -> list(own.face(face).edges().stream().map(own.queries::fields))),
            new Property("features", Fields::isFace, DerivedProperties::features),
            new Property("point", Fields::isFace, DerivedProperties::pointOn),
            new Property(
                    "fillet",
                    Fields::isFace,
                    (own, face) -> face.getProperty("blend").equals("fillet")),
            new Property(
                    "chamfer",
                    Fields::isFace,
                    (own, face) -> face.getProperty("blend").equals("chamfer")),
            new Property(
                    "minThicknessMm",
                    Fields::isFace,
                    (own, face) -> own.thickness(face).getMin()),
            new Property(
                    "maxThicknessMm",
                    Fields::isFace,
                    (own, face) -> own.thickness(face).getMax()),
            new Property(
                    "minDraftDegrees",
                    Fields::isFace,
                    (own, face) -> own.tooling(face).leastDraft()),
            new Property(
                    "maxDraftDegrees",
                    Fields::isFace,
                    (own, face) -> own.tooling(face).mostDraft()),
            new Property(
                    "half",
                    Fields::isFace,
                    (own, face) -> Choices.name(own.tooling(face).half())),
            new Property("machined", thing -> thing.isFace() || isKind(thing, "hole"), DerivedProperties::machined));

    final PartQueries queries;
    private final @Nullable Result result;

    /** The result is the one whose findings refer to each other by their numbers. */
    DerivedProperties(PartQueries queries, @Nullable Result result) {
        this.queries = queries;
        this.result = result;
    }

    /** The keys under which something lists its own faces. A list of faces that gives names and not numbers is of a finished part. */
    static Stream<String> faceKeys(Fields thing) {
        return thing.isFace()
                ? Stream.of("number")
                : Stream.of("face", "sideFaces", "faces")
                        .filter(key ->
                                thing.listed(key).anyMatch(face -> !key.equals("faces") || face instanceof Integer));
    }

    List<String> names(Fields thing) {
        return applying(thing)
                .map(Property::name)
                .filter(name -> !thing.has(name))
                .distinct()
                .toList();
    }

    Object value(String name, Fields thing) {
        return applying(thing)
                .filter(property -> property.name.equals(name))
                .findFirst()
                .orElseThrow()
                .value
                .apply(this, thing);
    }

    /** A list that a script may sort or change. */
    static <T> List<T> list(Stream<T> things) {
        return things.collect(Collectors.toCollection(ArrayList::new));
    }

    private static Stream<Property> applying(Fields thing) {
        return thing instanceof ScriptResult
                ? Stream.empty()
                : PROPERTIES.stream().filter(property -> property.applies.test(thing));
    }

    private static Property facesUnder(String name, String key) {
        return new Property(name, thing -> thing.has(key), (own, thing) -> own.faces(own.queries.faces(thing, key)));
    }

    private static boolean isKind(Fields thing, String... kinds) {
        return thing.listed("kind").anyMatch(List.of(kinds)::contains);
    }

    /** Such an edge names the face across it, and not one that it lies on. */
    private static boolean isEdgeOfLoop(Fields thing) {
        return thing.has("convexity") && thing.has("face");
    }

    private Face face(Fields face) {
        return queries.face(face.getProperty("number"), List.of());
    }

    private List<Fields> faces(Stream<Integer> numbers) {
        return list(numbers.map(queries.graph()::face).map(queries::fields));
    }

    private Object across(Fields edge) {
        return faces(queries.faces(edge, "face")).stream()
                .findFirst()
                .orElseThrow(() -> new InputException("The surface is open across this edge"));
    }

    /** The faces round a feature, past any fillets. */
    private Object bases(Fields feature) {
        List<Integer> own = queries.surfaceOf(feature);
        FaceGraph graph = queries.graph();
        return faces(own.stream()
                .flatMap(face -> graph.face(face).neighbours().stream())
                .flatMap(face -> graph.blend(graph.face(face)).map(Blend::joins).orElse(List.of(face)).stream())
                .filter(face -> !own.contains(face))
                .distinct()
                .sorted(Comparator.comparingDouble(face -> -graph.face(face).area())));
    }

    /** The findings in one of the result's lists whose numbers, from 1, stand under some keys of a thing. */
    private Object numbered(String listKey, Fields thing, String... keys) {
        List<Finding> all = result == null
                ? List.of()
                : result.findings().stream()
                        .filter(finding -> finding.kind().listKey().equals(listKey))
                        .toList();
        return list(Arrays.stream(keys)
                .flatMap(thing::listed)
                .map(number -> new Fields(Facts.ofFinding(all.get((Integer) number - 1)), this)));
    }

    private Object clearance(Fields hole) {
        return HoleClearance.of(
                queries.surface(), Set.copyOf(queries.surfaceOf(hole)), Point.direction(hole.getProperty("axis")));
    }

    private Object features(Fields face) {
        return list(queries.featuresWith(face.getProperty("number")).stream().map(queries::fields));
    }

    private Object pointOn(Fields face) {
        return new Point(queries.surface().mesh(queries.surfaceOf(face)).landmark());
    }

    private DoubleSummaryStatistics thickness(Fields face) {
        return queries.thickness().over(queries.surface().mesh(queries.surfaceOf(face)));
    }

    private FaceTooling tooling(Fields face) {
        return queries.tooling(face(face).number());
    }

    private Object machined(Fields thing) {
        AsCastShape shape = queries.die().asCastShape(PartQueries.quiet());
        return queries.surfaceOf(thing).stream()
                .anyMatch(face -> shape.filled().contains(face) || shape.cut().contains(face));
    }
}
