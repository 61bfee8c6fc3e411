// Times the hole analysis of a set after loading, and of 2, 4 and 8 copies of it stacked apart.
//     castwright run benchmarks/holes.groovy SET

import dev.castwright.analysis.hole.HoleSettings
import dev.castwright.analysis.hole.Holes
import dev.castwright.geometry.Progress
import dev.castwright.geometry.file.PartFile
import dev.castwright.geometry.part.Part
import dev.castwright.geometry.part.Solid
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D

def set = PartFile.read(new File(part.file).toPath())
def copies = { count ->
    def solids = []
    count.times { copy ->
        def shift = AffineTransformMatrix3D.createTranslation(0, 0, 1.1 * copy * set.bounds().diagonal.z)
        set.solids().each {
            solids << new Solid(solids.size() + 1, it.name(), [], it.mesh().transform(shift), it.openEdges(), null,
                    it.faces()?.placedBy(shift.multiply(it.faces().placement())))
        }
    }
    new Part('set', solids, [], [], null)
}
// Each run gets a part of its own, so that finding the faces is counted every time.
def seconds = { count ->
    def fresh = copies(count)
    def start = System.nanoTime()
    Holes.of(fresh, HoleSettings.DEFAULT, Progress.silent())
    (System.nanoTime() - start) / 1e9
}
printf 'The first run, while Java warms up: %.2f s%n', seconds(1)
[1, 2, 4, 8].each { count ->
    printf '%4d solids: %.2f s (median of 3)%n', count * set.solids().size(), (1..3).collect { seconds(count) }.sort()[1]
}
