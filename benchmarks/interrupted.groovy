// Cancels each long command part of the way through, and runs each in a heap that is too small. It prints how soon each stops and
// what it says, and fails if the study has changed or a later answer is not that of an undisturbed run.
//     CASTWRIGHT_JAVA_OPTS=-Xmx2g castwright run benchmarks/interrupted.groovy PART
// ONLY=fill,freeze picks some commands.

import dev.castwright.analysis.Analyses
import dev.castwright.analysis.option.GateOptions
import dev.castwright.analysis.option.Options
import dev.castwright.geometry.Progress
import dev.castwright.report.Facts
import dev.castwright.report.Failures
import dev.castwright.report.Json
import dev.castwright.scripting.groovy.Check
import dev.castwright.study.Analyse
import dev.castwright.study.Open
import dev.castwright.study.Study
import java.util.concurrent.CancellationException

def file = new File(part.file).toPath()
def opening = Open.of(file)
def seconds = { work -> def start = System.nanoTime(); work(); (System.nanoTime() - start) / 1e9 }
// As in the window, the study prepares each result for drawing.
def opened = { Study.watchedBy({}, Study.unwatched().view()).tap { opening.run(it, Progress.silent()) } }
def answer = { study -> Json.line(study.studiedPart().result().present ? Facts.ofResult(study.studiedPart()) : Facts.ofPart(study.studiedPart())) }
def analyse = { name, Map given = [:] -> Analyses.named(name).get().with { new Analyse(it, Options.parse(it.options(), given)) } }

def cancelled = { command, study, after ->
    def progress = Progress.silent()
    def timer = new Timer(true)
    def start = System.nanoTime()
    timer.runAfter((int) (1000 * after)) { progress.cancel() }
    try {
        command.run(study, progress)
        null
    } catch (CancellationException stopped) {
        (System.nanoTime() - start) / 1e9 - after
    } finally {
        timer.cancel()
    }
}
def starved = { command, study, megabytes ->
    def ballast = []
    try {
        while (true) ballast << new byte[1 << 20]
    } catch (OutOfMemoryError full) {
        ballast.subList(0, megabytes).clear()
    }
    try {
        command.run(study, Progress.silent())
        null
    } catch (RuntimeException | OutOfMemoryError failure) {
        ballast.clear()
        Failures.explain(failure)
    } finally {
        ballast.clear()
    }
}

def gate = opened().tap { analyse('gates', [candidates: 12]).run(it, Progress.silent()) }.shownResult().findings()[0].with { GateOptions.proposedBy(it)[0] }
def commands = [open: opening, check: Check.builtIn(Options.NONE), machining: analyse('machining', [finished: file])] +
    ['thickness', 'features', 'holes', 'undercuts', 'die', 'shot', 'gates', 'design'].collectEntries { [it, analyse(it)] } +
    ['fill', 'freeze', 'flow'].collectEntries { [it, analyse(it, [gate: gate])] }
commands.findAll { System.getenv('ONLY')?.tokenize(',')?.contains(it.key) != false }.each { name, command ->
    def (whole, expected) = opened().with { study -> [seconds { command.run(study, Progress.silent()) }, answer(study)] }
    def disturbed = { disturb ->
        def study = opened()
        def before = study.state()
        def outcome = disturb(study)
        assert outcome == null ? answer(study) == expected : study.state().is(before), "$name spoilt the study"
        [outcome, study]
    }
    def stops = [0.1, 0.25, 0.5].collect { share -> disturbed { cancelled(command, it, share * whole) } }
    def starts = System.nanoTime()
    def shortages = [8, 40, 160].collect { megabytes -> disturbed { starved(command, it, megabytes) } }
    def starving = (System.nanoTime() - starts) / 1e9
    [stops, shortages].collect { runs -> runs.reverse().find { it[0] != null } }.grep().each { outcome, study ->
        command.run(study, Progress.silent())
        assert answer(study) == expected, "$name gave another answer after it was stopped"
    }
    printf '%-10s takes %4.1f s; stops within %s s; short of memory for %.0f s: %s%n', name, whole,
        stops.collect { it[0] == null ? '-' : sprintf('%.2f', it[0]) }.join(', '), starving, shortages.collect { it[0] ?: 'done' }.unique().join(' | ')
}
null
