package dev.castwright.app.viewport;

import atlantafx.base.theme.Styles;
import dev.castwright.app.workbench.Workbench;
import dev.castwright.geometry.io.Choices;
import dev.castwright.geometry.text.Wording;
import dev.castwright.rendering.view.Camera;
import dev.castwright.rendering.view.Projection;
import dev.castwright.rendering.view.Viewpoint;
import dev.castwright.study.ViewCommand;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.transform.Affine;
import org.apache.commons.geometry.euclidean.threed.Vector3D;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** A cube that turns with the part. A click on a face, an edge or a corner looks from there. */
final class ViewCube extends Pane {
    /** In pixels. */
    static final double SIZE = 104;

    private static final double SIDE = 54;

    /** The share of a face, at each of its sides, that counts as the edge. */
    private static final double RIM = 0.22;

    private final Workbench workbench;
    private final Map<Viewpoint, Label> faces = new EnumMap<>(Viewpoint.class);

    ViewCube(Workbench workbench) {
        this.workbench = workbench;
        setPickOnBounds(false);
        resize(SIZE, SIZE);
        Arrays.stream(Viewpoint.values())
                .filter(viewpoint -> viewpoint != Viewpoint.ISO)
                .forEach(viewpoint -> faces.put(viewpoint, face(viewpoint)));
        Button home = new Button(null, new FontIcon(MaterialDesignH.HOME_OUTLINE));
        home.setId("look-iso");
        home.setAccessibleText("Iso view");
        home.setTooltip(new Tooltip("Iso view (Ctrl+0)"));
        home.setFocusTraversable(false);
        home.getStyleClass().addAll(Styles.FLAT, "chip");
        home.setOnAction(event -> workbench.adjust(ViewCommand.look(Viewpoint.ISO)));
        home.relocate(-16, 0);
        getChildren().addAll(faces.values());
        getChildren().add(home);
        setOnMouseClicked(MouseEvent::consume);
    }

    void turnAs(Projection projection) {
        faces.forEach((viewpoint, face) -> {
            Camera from = viewpoint.camera();
            Vector3D outwards = projection.turn(from.towardsEye());
            Vector3D right = projection.turn(from.right());
            Vector3D down = projection.turn(from.up().negate());
            Vector3D corner = outwards.subtract(right).subtract(down).multiply(SIDE / 2);
            face.setVisible(outwards.getZ() < -0.02);
            face.getTransforms()
                    .setAll(new Affine(
                            right.getX(),
                            down.getX(),
                            SIZE / 2 + corner.getX(),
                            right.getY(),
                            down.getY(),
                            SIZE / 2 + corner.getY()));
        });
    }

    private Label face(Viewpoint viewpoint) {
        Label face = new Label(Wording.capitalised(viewpoint.name()));
        face.setId("look-" + Choices.name(viewpoint));
        face.getStyleClass().add("cube-face");
        face.setPrefSize(SIDE, SIDE);
        face.setOnMouseClicked(event -> {
            if (event.isStillSincePress()) {
                look(viewpoint, zone(event.getX()), zone(event.getY()));
            }
        });
        return face;
    }

    private void look(Viewpoint face, int right, int down) {
        Camera from = face.camera();
        Vector3D eye = from.towardsEye()
                .add(right, from.right())
                .subtract(down, from.up())
                .normalize();
        workbench.adjust(
                right == 0 && down == 0
                        ? ViewCommand.look(face)
                        : ViewCommand.look(workbench
                                .view()
                                .camera()
                                .turnedTo(
                                        Math.toDegrees(Math.atan2(eye.getY(), eye.getX())),
                                        Math.toDegrees(Math.asin(eye.getZ())))));
    }

    private static int zone(double pixel) {
        return pixel < RIM * SIDE ? -1 : pixel > (1 - RIM) * SIDE ? 1 : 0;
    }
}
