// Asks every command of a part and of its turned copy, and prints each failure, and the figures and counts that differ by over 5%.
//     benchmarks/turn.py copies PART...
//     COPIES=copies castwright run benchmarks/turned.groovy PART...
// ONLY=fill,freeze picks some commands. Each pair of answers is saved as JSON beside the copy.

import dev.castwright.analysis.Analyses
import dev.castwright.analysis.fill.SolverWork
import dev.castwright.analysis.gate.Gate
import dev.castwright.analysis.option.GateOptions
import dev.castwright.analysis.option.Options
import dev.castwright.analysis.wall.WallSurvey
import dev.castwright.geometry.InputException
import dev.castwright.geometry.Progress
import dev.castwright.report.Facts
import dev.castwright.report.Json
import dev.castwright.scripting.groovy.Check
import dev.castwright.study.Analyse
import dev.castwright.study.Decisions
import dev.castwright.study.Open
import org.apache.commons.geometry.euclidean.threed.Vector3D
import org.apache.commons.geometry.euclidean.threed.rotation.QuaternionRotation

def patienceSeconds = 400
def quiet = Progress.silent()
def files = [new File(part.file), new File(System.getenv('COPIES'), new File(part.file).name)]
def unit = Open.of(files[0].toPath()).read(quiet).part().likelyUnit().orElse(null)
def opened = files.collect { new Open(it.toPath(), unit, null, null).read(quiet) }

def rotation = QuaternionRotation.fromAxisAngle(Vector3D.of(0.3, -0.8, 0.52), 1.1)
def (centre, movedCentre) = opened.collect { it.part().mesh().centroid() }
def turn = { value ->
    if (value instanceof Gate) {
        new Gate([rotation.apply(value.centre().subtract(centre)).add(movedCentre)], value.width(), value.thickness(),
            value.along()?.with { rotation.apply(it) }, value.direction()?.with { rotation.apply(it) }, value.fan(), value.share())
    } else {
        value instanceof Vector3D ? rotation.apply(value) : value
    }
}

def numbers = { facts ->
    def ofTheGridOrRounding = ~/.*([vV]oxel|energy|compression|[tT]riangle|Error|cells).*/
    facts.findAll { key, value -> (value instanceof Number || value instanceof List) && !(key ==~ ofTheGridOrRounding) }
        .collectEntries { key, value -> [key, value instanceof List ? value.size() : value] }
}
def compare = { name, answers ->
    answers.eachWithIndex { facts, side -> new File("${files[1]}.$name.${side}.json").text = Json.line(facts) }
    def (one, other) = answers.collect(numbers)
    def refusals = answers*.refused.grep()
    refusals.size() == 1 ? "only one is refused: ${refusals[0]}" : refusals ? "same, refused: ${refusals[0]}" : one.findAll { key, value ->
        other[key] == null || Math.abs(value - other[key]) > 0.05 * Math.max(Math.abs(value), Math.abs(other[key])) + 1e-3
    }.collect { key, value -> sprintf('%s %.4g / %.4g', key, value as double, (other[key] ?: 0) as double) }.join('; ') ?: 'same'
}
def both = { name, Closure answer ->
    if (System.getenv('ONLY')?.tokenize(',')?.contains(name) == false) return
    def start = System.nanoTime()
    def remark
    try {
        remark = compare(name, [0, 1].collect { side ->
            def progress = Progress.silent()
            def timer = new Timer(true)
            timer.runAfter(1000 * patienceSeconds) { progress.cancel() }
            try {
                answer(side, progress)
            } catch (InputException refusal) {
                [refused: refusal.message]
            } finally {
                timer.cancel()
            }
        })
    } catch (RuntimeException | VirtualMachineError failure) {
        remark = "FAILED: $failure at ${failure.stackTrace.findAll { it.className.startsWith('dev.') }.take(4)}"
    }
    printf '%s\t%s\t%.1f s\t%s%n', files[0].name, name, (System.nanoTime() - start) / 1e9, remark
}
def results = [:]
def analyse = { name, Map given = [:] ->
    def analysis = Analyses.named(name).get()
    both(name) { side, progress ->
        def options = Options.parse(analysis.options(), side ? given.collectEntries { key, value -> [key, turn(value)] } : given)
        def answered = opened[side].asked(new Analyse(analysis, options), Decisions.NONE, progress)
        results.putIfAbsent(name, answered.result().get())
        Facts.ofResult(answered)
    }
    results[name]
}

both('info') { side, progress -> Facts.ofPart(opened[side]) }
both('faces') { side, progress -> opened[side].part().faces(progress).faces().countBy { it.type().toString() } }
['features', 'holes', 'thickness', 'undercuts', 'shot', 'die'].each { analyse it }
both('check') { side, progress ->
    def facts = Facts.ofResult(opened[side].asked(Check.builtIn(Options.NONE), Decisions.NONE, progress))
    facts.rules.findAll { it.status == 'broken' }.each { throw it.reason.contains(facts.file.tokenize('/').last()) ? new InputException(it.reason) : new IllegalStateException(it.reason) }
    facts + facts.rules.collectEntries { [it.title, it.placeCount] }
}
both('machining') { side, progress ->
    def analysis = Analyses.named('machining').get()
    def options = Options.parse(analysis.options(), [finished: files[side].toPath(), align: true])
    Facts.ofResult(opened[0].asked(new Analyse(analysis, options), Decisions.NONE, progress)).findAll { !(it.key in ['mismatches', 'warnings']) }
}
// The simulations take coarser cells than their own, since their times grow with the fourth and fifth powers of the resolution.
def casting = opened[0].casting(quiet)
def wall
try {
    wall = WallSurvey.of(casting, quiet).typicalWall()
} catch (InputException openSurface) {
    wall = casting.mesh().span() / 20
}
def voxel = Math.min(0.6 * wall, Math.cbrt(Math.abs(casting.volume()) / 20_000))
def gate = analyse('gates', [candidates: 12, voxel: voxel])?.findings()?.take(1)?.collectMany { GateOptions.proposedBy(it) }?.find()
def fill = gate ? analyse('fill', [gate: gate, voxel: voxel]) : null
analyse 'freeze', [voxel: 1.2 * voxel] + (fill ? [gate: gate] : [:])
if (fill) analyse 'flow', [gate: gate, voxel: Math.min(1.9 * wall, SolverWork.of(casting, gate.width() * gate.thickness()).sideFor(4e6))]
analyse 'design', [quick: true]
null
