package dev.castwright.scripting.groovy;

import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.face.FaceGraph;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.mesh.Segment;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.part.Part;
import dev.castwright.geometry.voxel.Side;
import dev.castwright.study.check.FlaggedPlace;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.geometry.euclidean.threed.Bounds3D;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** Finds the places on a casting that the things in a script stand for: faces, edges, findings, points, or the part. */
final class FlagTargets {
    private final Part casting;

    /** The place of each face, by its number in the file and by each of its names. */
    private final Lazy<Map<Object, FlaggedPlace>> faces = new Lazy<>(this::indexFaces);

    private final Supplier<Stream<Result>> results;

    /** The results are those from which a finding may have come. */
    FlagTargets(Part casting, Supplier<Stream<Result>> results) {
        this.results = results;
        this.casting = casting;
    }

    /** Throws {@link InputException} for something that is no place. */
    List<FlaggedPlace> of(@Nullable Object target) {
        if (target instanceof ScriptPart) {
            return List.of(
                    new FlaggedPlace(casting.mesh().landmark(), casting.bounds(), Set.of(), List.of(), true, 0, null));
        }
        if (target instanceof Distance distance) {
            Segment link = distance.link();
            return List.of(new FlaggedPlace(
                    link.middle(),
                    Bounds3D.from(link.from(), link.to()),
                    Set.of(),
                    link.length() > 0 ? List.of(link.from(), link.to()) : List.of(),
                    false,
                    link.length(),
                    null));
        }
        if (target instanceof FaceNumbers numbers) {
            return numbers.stream().map(this::face).toList();
        }
        if (target instanceof Fields fields && fields.isFace()) {
            return List.of(face(fields.getProperty("number")));
        }
        if (target instanceof Fields fields && fields.has("centreMm")) {
            return List.of(region(fields));
        }
        if (target instanceof List<?> list
                && !list.isEmpty()
                && list.stream().allMatch(each -> each instanceof Number && !(each instanceof Distance))) {
            doubtPoint(list);
            return List.of(new FlaggedPlace(
                    Point.vector(list), Bounds3D.from(Point.vector(list)), Set.of(), List.of(), false, 0, null));
        }
        if (target instanceof Iterable<?> several) {
            return StreamSupport.stream(several.spliterator(), false)
                    .flatMap(each -> of(each).stream())
                    .toList();
        }
        throw new InputException(
                "Only a face, an edge, a finding, a point [x, y, z], the part or a list of those can be flagged, and not '"
                        + target + "'");
    }

    /** A point on each face that a target names, or else at the target itself. */
    List<Vector3D> points(@Nullable Object target) {
        FaceGraph graph = casting.faces(ScriptThread.progress());
        List<FlaggedPlace> places = of(target);
        if (places.stream().anyMatch(place -> place.whole() || !place.line().isEmpty())) {
            throw new InputException("Only faces, holes, other features and points can be machined or protected");
        }
        Set<Integer> numbers =
                places.stream().flatMap(place -> place.faces().stream()).collect(Collectors.toSet());
        return Stream.concat(
                        places.stream().filter(place -> place.faces().isEmpty()).map(FlaggedPlace::centre),
                        graph.faces().stream()
                                .filter(face -> numbers.contains(casting.numberInFile(face)))
                                .map(casting::pointOn))
                .toList();
    }

    /** Whole numbers may have been meant as faces, as they are in {@code highlight}. */
    private void doubtPoint(List<?> numbers) {
        String arguments = numbers.stream().map(String::valueOf).collect(Collectors.joining(", ", "(", ")"));
        String asFaces = "For faces, write part.faces" + arguments;
        if (numbers.size() != 3) {
            throw new InputException(numbers + " is not a point [x, y, z]. " + asFaces);
        }
        if (numbers.stream()
                .allMatch(number -> number instanceof Integer
                        && faces.get(ScriptThread.progress()).containsKey(number))) {
            ScriptThread.warn(numbers + " was taken for a point. " + asFaces + ", or to mean the point write point"
                    + arguments + ".");
        }
    }

    private FlaggedPlace region(Fields fields) {
        Vector3D centre = Point.vector(fields.getProperty("centreMm"));
        List<Vector3D> line = fields.listed("pointsMm").map(Point::vector).toList();
        Bounds3D.Builder extent = Bounds3D.builder().add(centre).addAll(line);
        if (fields.has("minMm")) {
            extent.add(Point.vector(fields.getProperty("minMm")))
                    .add(Point.vector(fields.getProperty("minMm")).add(Point.vector(fields.getProperty("sizeMm"))));
        }
        Set<Integer> numbers = DerivedProperties.faceKeys(fields)
                .flatMap(fields::listed)
                .flatMap(name -> face(name).faces().stream())
                .collect(Collectors.toSet());
        return new FlaggedPlace(
                centre,
                extent.build(),
                numbers,
                line,
                false,
                fields.listed(line.isEmpty() ? "areaMm2" : "lengthMm")
                        .mapToDouble(size -> ((Number) size).doubleValue())
                        .sum(),
                overRegion(fields, centre).orElse(walls(fields)));
    }

    private Optional<FlaggedPlace.Lining> overRegion(Fields fields, Vector3D centre) {
        return results.get()
                .flatMap(result -> result.findings().stream()
                        .filter(finding -> finding.centre().equals(centre)
                                && fields.listed("kind").anyMatch(finding.kind().name()::equals)
                                && result.region(finding).isPresent())
                        .<FlaggedPlace.Lining>map(finding -> new FlaggedPlace.OverRegion(result, finding)))
                .findFirst();
    }

    private static FlaggedPlace.@Nullable WallsPastLimit walls(Fields fields) {
        return Stream.of("side", "limit", "thicknessMm").allMatch(fields::has)
                        && fields.getProperty("limit") instanceof Number limit
                        && fields.getProperty("thicknessMm") instanceof Number thickness
                ? new FlaggedPlace.WallsPastLimit(
                        Choices.name(Side.OUTSIDE).equals(fields.getProperty("side")) ? Side.OUTSIDE : Side.INSIDE,
                        limit.doubleValue(),
                        thickness.doubleValue() > limit.doubleValue())
                : null;
    }

    private FlaggedPlace face(Object numberOrName) {
        FlaggedPlace face = faces.get(ScriptThread.progress()).get(numberOrName);
        if (face == null) {
            throw new InputException("Face " + numberOrName + " is not on the casting that is checked");
        }
        return face;
    }

    private Map<Object, FlaggedPlace> indexFaces(Progress progress) {
        FaceGraph graph = casting.faces(progress);
        Map<Object, FlaggedPlace> index = new HashMap<>();
        IntStream.range(0, casting.triangleCount())
                .boxed()
                .collect(
                        Collectors.groupingBy(triangle -> graph.faceOf(triangle).number()))
                .forEach((number, triangles) -> {
                    TriangleMesh mesh = casting.mesh()
                            .select(triangles.stream()
                                    .mapToInt(triangle -> triangle)
                                    .toArray());
                    int inFile = casting.numberInFile(graph.face(number));
                    FlaggedPlace place = new FlaggedPlace(
                            mesh.landmark(), mesh.bounds(), Set.of(inFile), List.of(), false, mesh.area(), null);
                    index.put(inFile, place);
                    casting.namesInFile(graph.face(number)).forEach(name -> index.put(name, place));
                });
        return index;
    }
}
