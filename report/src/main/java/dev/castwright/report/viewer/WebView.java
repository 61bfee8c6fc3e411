package dev.castwright.report.viewer;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.Result;
import dev.castwright.analysis.result.Scene;
import dev.castwright.geometry.Lengths;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.Resources;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.View;
import dev.castwright.rendering.view.Viewpoint;
import dev.castwright.report.Json;
import dev.castwright.study.Decisions;
import dev.castwright.study.Focus;
import dev.castwright.study.StudiedPart;
import dev.castwright.study.Study;
import dev.castwright.study.check.CheckResult;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/**
 * The 3D view of some results of one part, as the two texts from which the page's script builds it.
 *
 * @param model the maps and the findings, as JSON
 * @param meshes their triangles
 */
public record WebView(String model, String meshes) {
    /** Points are rounded to this share of the part's span. */
    private static final double LATTICE = 1e-4;

    private static final int MOST_FINDINGS = 12;

    /** Triangles, which take about four bytes each in the page. */
    private static final int MOST_IN_ONE = 200_000;

    private static final int MOST_IN_ALL = 700_000;

    /** What a page with such a view needs. */
    public static String script() {
        return Stream.of("meshes.js", "painter.js", "viewer.js")
                .map(name -> Resources.text(WebView.class, name))
                .collect(Collectors.joining());
    }

    public static String style() {
        return Resources.text(WebView.class, "viewer.css");
    }

    /**
     * Of two maps with one name, the later stands.
     *
     * @param listed those of the results whose findings can be flown to
     */
    public static WebView of(List<StudiedPart> results, List<StudiedPart> listed, Lengths lengths, Progress progress) {
        Map<String, Scene> named = new LinkedHashMap<>();
        results.forEach(shown ->
                ViewerMaps.of(shown.displayModel(progress), lengths).forEach(scene -> named.put(scene.name(), scene)));
        if (named.isEmpty()) {
            return of(List.of(results.get(0).picking(results.get(0).source().solid())), List.of(), lengths, progress);
        }
        List<Scene> scenes = List.copyOf(named.values());
        TriangleMesh part = results.get(0).part().mesh();
        Vector3D origin = part.bounds().getCentroid();
        PackedMeshes packed = new PackedMeshes(origin, LATTICE * part.span());
        Map<TriangleMesh, int[]> kept = new LinkedHashMap<>();
        List<TriangleMesh> meshes = scenes.stream()
                .flatMap(WebView::solids)
                .map(Scene.Body::mesh)
                .distinct()
                .toList();
        int most = mostInOne(meshes);
        meshes.forEach(mesh -> kept.put(mesh, packed.add(mesh, most)));
        Map<String, Object> model =
                new TreeMap<>(Map.of("lattice", LATTICE * part.span(), "size", part.span(), "meshCount", kept.size()));
        model.put(
                "maps",
                scenes.stream()
                        .map(scene -> map(scene, kept, packed, origin, lengths))
                        .toList());
        model.put(
                "findings",
                listed.stream()
                        .flatMap(shown -> findings(shown, List.copyOf(named.keySet()), origin, lengths))
                        .toList());
        return new WebView(Json.line(model), packed.text());
    }

    /** Small meshes keep all their triangles, and the large ones share what is left. */
    private static int mostInOne(List<TriangleMesh> meshes) {
        return IntStream.iterate(MOST_IN_ONE, most -> most * 9 / 10)
                .filter(most -> meshes.stream()
                                .mapToLong(mesh -> Math.min(most, mesh.triangleCount()))
                                .sum()
                        <= MOST_IN_ALL)
                .findFirst()
                .orElseThrow();
    }

    private static Stream<Scene.Body> solids(Scene scene) {
        return scene.bodies().stream().filter(body -> !body.ghost());
    }

    /** It packs the colours of its triangles, and then its lines. */
    private static Map<String, Object> map(
            Scene scene, Map<TriangleMesh, int[]> kept, PackedMeshes packed, Vector3D origin, Lengths lengths) {
        Map<List<Integer>, Integer> palette = new LinkedHashMap<>();
        Consumer<Scene.Key> paint =
                key -> packed.add(palette.computeIfAbsent(paletteEntry(key), any -> palette.size()));
        solids(scene)
                .forEach(body -> Arrays.stream(Objects.requireNonNull(kept.get(body.mesh())))
                        .mapToObj(body.keys())
                        .forEach(paint));
        packed.add(scene.strokes().stream()
                .flatMap(stroke -> stroke.segments().stream())
                .flatMap(step -> Stream.of(step.from(), step.to()))
                .toList());
        scene.strokes()
                .forEach(stroke -> stroke.segments().forEach(step -> paint.accept(new Scene.Key("", stroke.colour()))));
        List<TriangleMesh> meshes = List.copyOf(kept.keySet());
        Camera fitted = Viewpoint.ISO.of(TriangleMesh.join(scene.bodies().stream()
                .map(body -> body.mesh().moved(vertex -> body.motion().at(1)))
                .toList()));
        return new TreeMap<>(Map.of(
                "name", Wording.capitalised(scene.name()),
                "play", playLabel(scene, palette.keySet()),
                "legend",
                        scene.keys().stream()
                                .map(key -> List.of(lengths.prose(key.label()), css(key.colour())))
                                .toList(),
                "palette", List.copyOf(palette.keySet()),
                "bodies",
                        solids(scene)
                                .map(body -> new TreeMap<>(
                                        Map.of("mesh", meshes.indexOf(body.mesh()), "moves", moves(body.motion()))))
                                .toList(),
                "target", numbers(fitted.target().subtract(origin)),
                "span", fitted.span()));
    }

    /** Red, green, blue and the time of arrival, each as a byte. A time of 0 means that the colour is there from the start. */
    private static List<Integer> paletteEntry(Scene.Key key) {
        return List.of(
                key.colour() >> 16,
                key.colour() >> 8 & 255,
                key.colour() & 255,
                Double.isNaN(key.arrival()) ? 0 : 1 + (int) (253 * key.arrival()));
    }

    /** The words on the button that plays a scene, or none if it stands still. */
    private static String playLabel(Scene scene, Set<List<Integer>> palette) {
        if (scene.moves()) {
            return "Open it";
        }
        return palette.stream().anyMatch(entry -> entry.get(3) > 0) ? "Play the fill" : "";
    }

    private static List<List<Double>> moves(Scene.Motion first) {
        return Stream.iterate(first, Objects::nonNull, Scene.Motion::then)
                .map(motion -> List.of(
                        motion.shift().getX(),
                        motion.shift().getY(),
                        motion.shift().getZ(),
                        motion.from(),
                        motion.to()))
                .toList();
    }

    /** A long list is cut to the worst of each kind. Each has the camera with which the window would fly to it. */
    private static Stream<Map<String, Object>> findings(
            StudiedPart shown, List<String> maps, Vector3D origin, Lengths lengths) {
        Result result = shown.result().orElseThrow();
        View first = Study.of(shown, Decisions.NONE, lengths).view();
        List<Scene> own = ViewerMaps.of(shown.displayModel(Progress.silent()), lengths);
        Stream<Finding> chosen =
                result instanceof CheckResult || result.findings().size() <= MOST_FINDINGS
                        ? result.findings().stream()
                        : result.kinds().stream()
                                .flatMap(kind -> result.findings(kind).stream().limit(1));
        return chosen.limit(own.isEmpty() ? 0 : MOST_FINDINGS).map(finding -> {
            View view = Focus.on(finding, shown, first);
            Camera camera = view.camera();
            String map = maps.contains(view.scene()) ? view.scene() : own.get(0).name();
            return new TreeMap<>(Map.of(
                    "title", finding.caption(lengths),
                    "colour", css(finding.kind().colour()),
                    "map", maps.indexOf(map),
                    "at", numbers(finding.centre().subtract(origin)),
                    "target", numbers(camera.target().subtract(origin)),
                    "azimuth", camera.azimuth(),
                    "elevation", camera.elevation(),
                    "span", camera.span()));
        });
    }

    private static List<Double> numbers(Vector3D point) {
        return List.of(point.getX(), point.getY(), point.getZ());
    }

    private static String css(int colour) {
        return String.format(Locale.ROOT, "#%06x", colour);
    }
}
