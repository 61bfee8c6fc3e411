package dev.castwright.rendering.picture;

import dev.castwright.analysis.result.VoxelField;
import dev.castwright.geometry.InputException;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.io.OutputFile;
import dev.castwright.geometry.mesh.Axis;
import dev.castwright.geometry.text.Wording;
import dev.castwright.geometry.voxel.VoxelGrid;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** Voxel fields on one grid as VTK's legacy structured points: a cell for each voxel, and NaN where a field has no value. */
public final class VtkFile {
    private VtkFile() {}

    public static void write(List<VoxelField> fields, Path file, Progress progress) {
        if (fields.isEmpty()) {
            throw new InputException("The result that is shown has no voxel fields to export");
        }
        VoxelGrid grid = fields.get(0).grid().upright();
        if ((double) grid.countX() * grid.countY() * grid.countZ() > VoxelGrid.MAX_VOXELS) {
            throw InputException.in(
                    file,
                    "along the file's axes the grid would be past the limit of "
                            + Wording.count(VoxelGrid.MAX_VOXELS, "voxel") + ". Use a larger voxel");
        }
        Vector3D corner = grid.centre(-0.5, -0.5, -0.5);
        Progress writing = progress.stage("Writing the fields", 0, 1);
        OutputFile.write(file, "vtk", bytes -> {
            text(bytes, "# vtk DataFile Version 3.0\nCastwright, in millimetres\nBINARY\nDATASET STRUCTURED_POINTS\n");
            text(
                    bytes,
                    "DIMENSIONS " + (grid.countX() + 1) + " " + (grid.countY() + 1) + " " + (grid.countZ() + 1) + "\n");
            text(bytes, "ORIGIN " + corner.getX() + " " + corner.getY() + " " + corner.getZ() + "\n");
            text(
                    bytes,
                    "SPACING " + grid.voxel() + " " + grid.voxel() + " " + grid.voxel() + "\nCELL_DATA "
                            + (long) grid.stride(Axis.Z) * grid.countZ() + "\n");
            for (int at = 0; at < fields.size(); at++) {
                field(
                        bytes,
                        fields.get(at),
                        grid,
                        writing.between(at / (double) fields.size(), (at + 1.0) / fields.size()));
            }
        });
    }

    private static void field(OutputStream bytes, VoxelField field, VoxelGrid grid, Progress progress)
            throws IOException {
        String name = (field.scale().name() + " " + field.scale().unit().replace("%", "percent"))
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\W+", "_");
        text(bytes, "SCALARS " + name + " float 1\nLOOKUP_TABLE default\n");
        ByteBuffer layer = ByteBuffer.allocate(Float.BYTES * grid.stride(Axis.Z));
        for (int z = 0; z < grid.countZ(); z++) {
            progress.report(z / (double) grid.countZ());
            layer.clear();
            for (int y = 0; y < grid.countY(); y++) {
                for (int x = 0; x < grid.countX(); x++) {
                    layer.putFloat((float) field.at(grid.centre(x, y, z)));
                }
            }
            bytes.write(layer.array());
        }
        text(bytes, "\n");
    }

    private static void text(OutputStream bytes, String text) throws IOException {
        bytes.write(text.getBytes(StandardCharsets.US_ASCII));
    }
}
