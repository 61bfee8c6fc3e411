// Runs every analysis on a part and on a turned and shifted copy, and prints the figures that differ by over 5%.
//     castwright run benchmarks/turned.groovy PART...
// ONLY=fill,freeze picks some analyses.

import dev.castwright.analysis.Analyses
import dev.castwright.analysis.gate.Gate
import dev.castwright.analysis.machining.Machining
import dev.castwright.analysis.machining.MachiningSettings
import dev.castwright.analysis.option.GateOptions
import dev.castwright.analysis.option.Options
import dev.castwright.geometry.InputException
import dev.castwright.geometry.Progress
import dev.castwright.geometry.file.PartFile
import org.apache.commons.geometry.euclidean.threed.AffineTransformMatrix3D
import org.apache.commons.geometry.euclidean.threed.Vector3D
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation

def none = Progress.silent()
def file = new File(part.file)
def whole = PartFile.read(file.toPath())
if (whole.likelyUnit().present) {
    whole = PartFile.read(file.toPath(), whole.likelyUnit().get(), none)
}
def move = AffineTransformMatrix3D.identity()
    .rotate(QuaternionRotation.fromAxisAngle(Vector3D.of(0.3, -0.8, 0.52), 1.1))
    .translate(311, -127, 59)
def copy = whole.transform(move)

def figure = { result, key -> result.figures().find { it.key() == key }.value() }
def numbers = { result ->
    def ofTheGrid = ~/.*([vV]oxel|energy).*/
    result.figures().findAll { it.value() instanceof Number && !(it.key() ==~ ofTheGrid) }.collectEntries { [it.key(), it.value()] } +
        result.kinds().collectEntries { ["${it.name()} findings".toString(), result.findings(it).size()] }
}
def turn = { value ->
    if (value instanceof Gate) {
        new Gate([move.apply(value.centre())], value.width(), value.thickness(), value.along()?.with { move.applyVector(it) },
            value.direction()?.with { move.applyVector(it) }, value.fan(), value.share())
    } else {
        value instanceof Vector3D ? move.applyVector(value) : value
    }
}
def wanted = { System.getenv('ONLY')?.tokenize(',')?.contains(it) != false }
def timed = { name, work ->
    def start = System.nanoTime()
    def (result, remark) = [null, null]
    try {
        (result, remark) = work()
    } catch (InputException refusal) {
        remark = "refused: ${refusal.message}"
    }
    printf '%s\t%s\t%.1f s\t%s%n', file.name, name, (System.nanoTime() - start) / 1e9, remark ?: 'same'
    result
}
def both = { name, Map given = [:] ->
    def analysis = Analyses.named(name).get()
    wanted(name) ? timed(name) {
        def (one, other) = [[whole, given], [copy, given.collectEntries { key, value -> [key, turn(value)] }]].collect { subject, options ->
            analysis.run(analysis.coversAllSolids() ? subject : subject.casting(none), Options.parse(analysis.options(), options), none)
        }
        def turned = numbers(other)
        def differing = numbers(one).findAll { key, value ->
            Math.abs(value - turned[key]) > 0.05 * Math.max(Math.abs(value), Math.abs(turned[key])) + 1e-3
        }
        [one, differing.collect { key, value -> sprintf('%s %.4g / %.4g', key, value as double, turned[key] as double) }.join('; ')]
    } : null
}

both 'thickness'
both 'holes'
def pull = both('undercuts')?.with { figure(it, 'pull') } ?: Vector3D.Unit.PLUS_Z
both 'shot', [pull: pull]
def gate = both('gates', [pull: pull, candidates: 30])?.findings()?.take(1)?.collectMany { GateOptions.proposedBy(it) }?.find()
def fill = gate ? both('fill', [gate: gate]) : null
// Freezing takes a coarser voxel than its own, since its time grows with the fifth power of the resolution.
both 'freeze', fill ? [gate: gate, voxel: 1.5 * figure(fill, 'voxelMm')] : [resolution: 80]
if (wanted('machining')) {
    timed('machining') {
        def result = Machining.of(whole.casting(none), copy.casting(none), MachiningSettings.DEFAULT.aligning(), none)
        [result, result.findings() ? "${result.findings().size()} findings against itself" : '']
    }
}
