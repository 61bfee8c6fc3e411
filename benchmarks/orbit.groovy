// Times the CPU renderer while the camera orbits a part at 1000 x 800, shaded and as a volume.
//     castwright run benchmarks/orbit.groovy PART

import dev.castwright.analysis.thickness.*
import dev.castwright.geometry.Progress
import dev.castwright.geometry.file.PartFile
import dev.castwright.rendering.colour.Theme
import dev.castwright.rendering.cpu.CpuRenderer
import dev.castwright.rendering.exhibit.Exhibit
import dev.castwright.rendering.view.*

def none = Progress.silent()
def whole = PartFile.read(new File(part.file).toPath())
def casting = whole.casting(none)
def exhibit = Exhibit.of(whole, none).with(casting, Thickness.of(casting, ThicknessSettings.DEFAULT, none), none)

[(Mode.SHADED): whole, (Mode.VOLUME): casting].each { shown, subject ->
    def view = View.of(subject, Theme.LIGHT).withMode(shown)
    def seconds = (0..<120).collect { frame ->
        def start = System.nanoTime()
        CpuRenderer.render(exhibit, view.withCamera(view.camera().turnedTo(6 * frame, 35)), 1000, 800, none)
        (System.nanoTime() - start) / 1e9
    }
    printf '%s: %.0f frames a second (median of the second turn)%n', shown, 1 / seconds.drop(60).sort()[30]
}
