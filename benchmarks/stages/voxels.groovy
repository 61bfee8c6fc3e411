// Castwright's side of voxels.py: writes the part's voxels for the peers, and times the transform and the thinning.

import dev.castwright.geometry.Progress
import dev.castwright.geometry.file.PartFile
import dev.castwright.geometry.voxel.*

def none = Progress.silent()
def casting = PartFile.read(new File(part.file).toPath()).casting(none)
def grid = VoxelGrid.covering(casting.ownBox(), casting.ownBox().longestSide() / System.getenv('RESOLUTION').toInteger())
def solid = VoxelSolid.of(casting, grid, none)
write(solid, grid.size(), new File(System.getenv('VOXELS')))

@groovy.transform.CompileStatic
static void write(VoxelSolid solid, int size, File file) {
    byte[] cells = new byte[size]
    for (int index = 0; index < size; index++) {
        cells[index] = (byte) (solid.contains(index) ? 1 : 0)
    }
    file.bytes = cells
}

// The first three runs warm Java up. Garbage is collected between runs, since one analysis makes one field.
def seconds = { work ->
    (1..8).collect {
        System.gc()
        def start = System.nanoTime()
        work()
        (System.nanoTime() - start) / 1e9
    }.drop(3)
}
def distance = seconds { DistanceField.of(solid, Metric.EUCLIDEAN, none) }
def field = DistanceField.of(solid, Metric.EUCLIDEAN, none)
def thinning = seconds { MedialMethod.THINNING.find(field, Side.INSIDE, Double.POSITIVE_INFINITY, none) }
println """{"shape": ${[grid.countZ(), grid.countY(), grid.countX()]}, "greatest": ${field.greatestDepth() / grid.voxel() + 0.5},
    "distance": $distance, "thinning": $thinning}"""
