package dev.castwright.rendering.model;

import dev.castwright.analysis.result.Finding;
import dev.castwright.analysis.result.FindingKind;
import dev.castwright.analysis.result.Scene;
import dev.castwright.analysis.result.Stroke;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.concurrent.Lazy;
import dev.castwright.geometry.concurrent.Parallel;
import dev.castwright.geometry.mesh.Triangle;
import dev.castwright.geometry.mesh.TriangleMesh;
import dev.castwright.geometry.search.Hit;
import dev.castwright.geometry.search.TriangleTree;
import dev.castwright.rendering.colour.Rgb;
import dev.castwright.rendering.colour.Theme;
import dev.castwright.rendering.view.View;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;

/** A scene, ready to be drawn and read, with its bodies wherever a view's opening puts them. */
public final class SceneModel {
    private record SceneColouring(List<Object> key, Optional<ColouredMesh> solid, Optional<ColouredMesh> ghost) {}

    /** A hit, and what the scene says of the triangle there. */
    public record SceneHit(Hit hit, String reading, boolean leaving, String group) {
        private static SceneHit on(Scene.Body body, Hit hit, boolean leaving) {
            return new SceneHit(hit, body.keys().apply(hit.triangle()).label(), leaving, body.group());
        }
    }

    /** While a finding is lit, all other colours fade by this share. */
    private static final double FADED = 0.8;

    /** As a share of the first body's span: more than a point on a surface is rounded by. */
    private static final double JUST_BEFORE = 0.005;

    private final Scene scene;
    private final List<Prepared> prepared;
    private volatile @Nullable SceneColouring latest;

    /** What is made of a body's mesh to draw it and to point at it, each when it is first wanted. */
    private record Prepared(TriangleMesh mesh, Lazy<ShadedMesh> shading, Lazy<TriangleTree> search) {
        Prepared(TriangleMesh mesh) {
            this(
                    mesh,
                    new Lazy<>(progress -> ShadedMesh.of(mesh)),
                    new Lazy<>(progress -> TriangleTree.of(mesh, progress)));
        }

        ShadedMesh shaded() {
            return shading.get(Progress.silent());
        }

        TriangleTree tree() {
            return search.get(Progress.silent());
        }
    }

    private SceneModel(Scene scene, IdentityHashMap<TriangleMesh, Prepared> known) {
        this.scene = scene;
        prepared = scene.bodies().stream()
                .map(body -> known.computeIfAbsent(body.mesh(), Prepared::new))
                .toList();
    }

    /** They share what is made of a mesh, with each other and with some earlier ones. The first is ready to be drawn. */
    static List<SceneModel> of(List<Scene> scenes, List<SceneModel> earlier, Progress progress) {
        IdentityHashMap<TriangleMesh, Prepared> known = new IdentityHashMap<>();
        earlier.forEach(model -> model.prepared.forEach(each -> known.put(each.mesh, each)));
        List<SceneModel> models =
                scenes.stream().map(scene -> new SceneModel(scene, known)).toList();
        models.stream()
                .limit(1)
                .forEach(first -> Parallel.forEach(
                        first.prepared.size(),
                        progress,
                        at -> first.prepared.get(at).shaded()));
        return models;
    }

    /** Does now what the first ray at it would wait for. */
    public void prepareForPointing() {
        prepared.forEach(Prepared::tree);
    }

    /** The words for the nearest triangle within reach of a point, on the bodies that stay where they are; or empty. */
    String readingAt(Vector3D point, double reach, View view) {
        return shown(view, false)
                .filter(at -> scene.bodies().get(at).motion().equals(Scene.Motion.NONE))
                .boxed()
                .flatMap(at -> Stream.ofNullable(prepared.get(at).tree().nearest(point, reach))
                        .map(hit -> SceneHit.on(scene.bodies().get(at), hit, false)))
                .min(Comparator.comparingDouble(seen -> seen.hit.distance()))
                .map(SceneHit::reading)
                .orElse("");
    }

    public Scene scene() {
        return scene;
    }

    /** Triangles that reach as far as its bodies do when they are apart, and as far as its arrows. */
    public TriangleMesh extent() {
        Stream<TriangleMesh> arrows = scene.strokes().stream()
                .filter(Stroke::pointed)
                .flatMap(arrow -> arrow.segments().stream())
                .map(shaft -> TriangleMesh.of(List.of(new Triangle(shaft.from(), shaft.middle(), shaft.to()))));
        Stream<TriangleMesh> bodies = scene.bodies().stream()
                .map(body -> body.mesh().moved(vertex -> body.motion().at(1)));
        return TriangleMesh.join(Stream.concat(bodies, arrows).toList());
    }

    /** Where a ray first meets a body that the view shows. */
    public Optional<SceneHit> cast(Vector3D start, Vector3D direction, View view) {
        return shown(view, false)
                .mapToObj(at -> {
                    Scene.Body body = scene.bodies().get(at);
                    Vector3D shift = body.motion().at(view.opening());
                    return Optional.ofNullable(prepared.get(at)
                                    .tree()
                                    .cast(start.subtract(shift), direction, Double.POSITIVE_INFINITY))
                            .map(hit -> SceneHit.on(
                                    body,
                                    new Hit(hit.point().add(shift), hit.triangle(), hit.distance()),
                                    body.mesh().normal(hit.triangle()).dot(direction) > 0));
                })
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(sighting -> sighting.hit.distance()));
    }

    /** The group of the body whose surface is seen at a point, along a unit direction. */
    public Optional<String> groupSeenAt(Vector3D point, Vector3D sight, View view) {
        return cast(point.subtract(JUST_BEFORE * prepared.get(0).mesh.span(), sight), sight, view)
                .map(SceneHit::group);
    }

    /** The solid bodies, or nothing if the view hides them all. */
    Optional<ColouredMesh> painted(View view) {
        return painting(view).solid;
    }

    /** The bodies that are seen through, if the view shows any. */
    public Optional<ColouredMesh> ghost(View view) {
        return painting(view).ghost;
    }

    /** The latest painting is kept, so moving the camera costs none. */
    private SceneColouring painting(View view) {
        List<Object> key = List.of(
                scene.groups().stream().map(view::shows).toList(), scene.moves() ? view.opening() : 0, view.focus());
        SceneColouring known = latest;
        if (known == null || !known.key.equals(key)) {
            known = new SceneColouring(
                    key,
                    paint(shown(view, false).toArray(), view),
                    paint(shown(view, true).toArray(), view));
            latest = known;
        }
        return known;
    }

    /** How far the first body on which a finding lights something has moved, or nothing if it lights none. */
    Optional<Vector3D> shiftOf(Finding finding, View view) {
        return scene.bodies().stream()
                .filter(body -> IntStream.range(0, body.mesh().triangleCount())
                        .anyMatch(body.lit().apply(finding)))
                .findFirst()
                .map(body -> body.motion().at(view.opening()));
    }

    private Optional<ColouredMesh> paint(int[] shown, View view) {
        if (shown.length == 0) {
            return Optional.empty();
        }
        boolean lighting = view.focus()
                .filter(finding -> shiftOf(finding, view).isPresent()
                        || scene.strokes().stream()
                                .anyMatch(stroke -> stroke.findings().contains(finding)))
                .isPresent();
        int litColour = view.focus()
                .map(Finding::kind)
                .filter(scene::explains)
                .map(FindingKind::colour)
                .orElse(Theme.LIT);
        int[] colours = Arrays.stream(shown)
                .mapToObj(scene.bodies()::get)
                .flatMapToInt(body -> {
                    IntPredicate lit = view.focus().map(body.lit()).orElse(triangle -> false);
                    return IntStream.range(0, body.mesh().triangleCount())
                            .map(triangle -> lit.test(triangle)
                                    ? litColour
                                    : Rgb.mix(body.keys().apply(triangle).colour(), Theme.METAL, lighting ? FADED : 0));
                })
                .toArray();
        return Optional.of(new ColouredMesh(
                ShadedMesh.join(Arrays.stream(shown)
                        .mapToObj(at -> prepared.get(at)
                                .shaded()
                                .shifted(scene.bodies().get(at).motion().at(view.opening())))
                        .toList()),
                triangle -> colours[triangle]));
    }

    private IntStream shown(View view, boolean ghosts) {
        boolean alone = scene.groups().size() == 1;
        return IntStream.range(0, prepared.size())
                .filter(at -> scene.bodies().get(at).ghost() == ghosts)
                .filter(at -> alone || view.shows(scene.bodies().get(at).group()));
    }
}
