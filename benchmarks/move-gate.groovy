// Times the new flow distance, pattern and findings after a gate is moved round the foot of a part.
//     castwright run benchmarks/move-gate.groovy PART

import dev.castwright.geometry.Progress
import dev.castwright.geometry.file.PartFile
import org.apache.commons.geometry.euclidean.threed.Vector3D

def skin = PartFile.read(new File(part.file).toPath()).skin(Progress.silent())
def box = skin.mesh().bounds()
def seconds = (0..6).collect { move ->
    def outside = box.centroid.add(Vector3D.of(Math.cos(move), Math.sin(move), -0.5).multiply(box.diagonal.norm()))
    def place = [at: skin.nearest(outside).point().toArray().toList(), diameter: box.diagonal.x / 16]
    def start = System.nanoTime()
    if (move == 0) gate(place) else gate(place, 1)
    part.fill(resolution: 200)
    (System.nanoTime() - start) / 1e9
}
def moves = seconds.drop(1).sort()
printf 'First gate %.2f s; a moved gate %.2f s (median of 6, %.2f to %.2f)%n', seconds[0], moves[3], moves[0], moves[-1]
