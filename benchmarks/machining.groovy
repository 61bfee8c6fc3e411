// Times the comparison of a casting with its finished part, after loading. machined-copy.tcl makes such a part.
//     FINISHED=finished.step castwright run benchmarks/machining.groovy CASTING

import dev.castwright.analysis.machining.Machining
import dev.castwright.analysis.machining.MachiningSettings
import dev.castwright.geometry.Progress
import dev.castwright.geometry.file.PartFile

// Each run reads the parts anew, so that finding the faces is counted every time.
def seconds = {
    def (casting, finished) = [part.file, System.getenv('FINISHED')].collect { PartFile.read(new File(it).toPath()) }
    def start = System.nanoTime()
    Machining.of(casting, finished, MachiningSettings.DEFAULT, Progress.silent())
    (System.nanoTime() - start) / 1e9
}
printf 'The first run, while Java warms up: %.2f s%n', seconds()
printf 'Median of 5: %.2f s%n', (1..5).collect(seconds).sort()[2]
