package dev.castwright.rendering.fx;

import dev.castwright.analysis.result.CropBox;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.rendering.colour.Lighting;
import dev.castwright.rendering.model.ColouredMesh;
import dev.castwright.rendering.model.DisplayModel;
import dev.castwright.rendering.model.SurfaceMap;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Mode;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.View;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Point3D;
import javafx.scene.AmbientLight;
import javafx.scene.DirectionalLight;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.PerspectiveCamera;
import javafx.scene.SceneAntialiasing;
import javafx.scene.SubScene;
import javafx.scene.paint.Color;
import javafx.scene.transform.Affine;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** The shaded part and its colour map as a JavaFX 3D scene. It matches the CPU renderer's camera and light. */
public final class GpuScene {
    /**
     * How far the eye stands from the part, in diagonals. JavaFX's parallel camera cannot be given a depth range, and
     * from here a perspective one differs from it by less than a pixel.
     */
    private static final double EYE_DISTANCE = 400;

    /** How far from the part things are drawn, in diagonals: enough for a die that stands open. */
    private static final double DEPTH_REACH = 4;

    /** Creases are drawn this many pixels towards the eye, so that their own faces do not hide them. */
    private static final double CREASE_LIFT = 2;

    /** In diagonals: the least lift, however far the view is zoomed in. */
    private static final double LEAST_CREASE_LIFT = 3e-4;

    private final Group solids = new Group();
    private final Group creases = new Group();
    private final Group glass = new Group();
    private final Affine eye = new Affine();
    private final Affine world = new Affine();
    private final PerspectiveCamera camera = new PerspectiveCamera(true);
    private final SubScene scene;

    /** What the shapes were made from. Moving the camera makes none anew. */
    private List<Object> shown = List.of();

    public GpuScene() {
        Group part = new Group(solids, creases, glass);
        part.getTransforms().add(world);
        camera.getTransforms().add(eye);
        Group root = new Group(
                part, new AmbientLight(Color.gray(Lighting.AMBIENT)), light(Lighting.KEY), light(Lighting.FILL));
        scene = new SubScene(root, 1, 1, true, SceneAntialiasing.BALANCED);
        scene.setCamera(camera);
        scene.setMouseTransparent(true);
    }

    public static boolean isSupported() {
        return Platform.isSupported(ConditionalFeature.SCENE3D);
    }

    /** JavaFX can neither cast rays, clip by a plane nor sort glass, so cores, sections and ghosts are left to the CPU. */
    public static boolean canDraw(DisplayModel displayModel, View view) {
        return displayModel.mode(view) != Mode.VOLUME
                && view.section().isEmpty()
                && displayModel
                        .sceneModel(view)
                        .filter(sceneModel -> sceneModel.scene().hasGhost())
                        .isEmpty();
    }

    public Node node() {
        return scene;
    }

    /** Lets go of what was shown. */
    public void clear() {
        shown = List.of();
        Stream.of(solids, creases, glass).forEach(group -> group.getChildren().clear());
    }

    public void show(DisplayModel displayModel, View view, int width, int height) {
        GpuMeshes meshes = new GpuMeshes(displayModel.part());
        Optional<ColouredMesh> painted = displayModel.painted(view);
        Optional<SurfaceMap> map = displayModel.mode(view) == Mode.MAP ? displayModel.map(view) : Optional.empty();
        List<Object> wanted = List.of(displayModel, painted, map);
        if (!wanted.equals(shown)) {
            shown = wanted;
            solids.getChildren()
                    .setAll(map.map(meshes::coloured).or(() -> painted.map(meshes::painted)).stream()
                            .toList());
            creases.getChildren()
                    .setAll(painted.map(each -> meshes.creases(each.shaded())).stream()
                            .toList());
            glass.getChildren()
                    .setAll(displayModel.layers(CropBox.class).stream()
                            .map(crop -> meshes.glassBox(crop.box()))
                            .toList());
        }
        creases.setVisible(view.shows(View.EDGES));
        scene.setWidth(width);
        scene.setHeight(height);
        aim(view.camera(), new Projection(view.camera(), width, height), meshes);
    }

    /** The part turns into the screen's axes, and the eye only slides, which keeps the lamps fixed to the screen. */
    private void aim(Camera from, Projection projection, GpuMeshes meshes) {
        Vector3D x = projection.turn(Axis.X.direction());
        Vector3D y = projection.turn(Axis.Y.direction());
        Vector3D z = projection.turn(Axis.Z.direction());
        Vector3D target = projection.turn(meshes.place(from.target()));
        world.setToTransform(
                x.getX(),
                y.getX(),
                z.getX(),
                -target.getX(),
                x.getY(),
                y.getY(),
                z.getY(),
                -target.getY(),
                x.getZ(),
                y.getZ(),
                z.getZ(),
                0);
        double pixel = meshes.length(1 / projection.pixelsPerMm());
        eye.setTz(-EYE_DISTANCE);
        camera.setNearClip(EYE_DISTANCE - DEPTH_REACH);
        camera.setFarClip(EYE_DISTANCE + DEPTH_REACH);
        camera.setFieldOfView(2 * Math.toDegrees(Math.atan(pixel * projection.height() / 2 / EYE_DISTANCE)));
        Vector3D lift = from.towardsEye().multiply(Math.max(CREASE_LIFT * pixel, LEAST_CREASE_LIFT));
        creases.setTranslateX(lift.getX());
        creases.setTranslateY(lift.getY());
        creases.setTranslateZ(lift.getZ());
    }

    private static DirectionalLight light(Lighting.Lamp lamp) {
        DirectionalLight light = new DirectionalLight(Color.gray(lamp.strength()));
        light.setDirection(new Point3D(
                -lamp.towards().getX(), -lamp.towards().getY(), -lamp.towards().getZ()));
        return light;
    }
}
