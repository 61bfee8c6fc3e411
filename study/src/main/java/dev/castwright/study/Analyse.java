package dev.castwright.study;

import dev.castwright.analysis.Analyses;
import dev.castwright.analysis.design.DieDesign;
import dev.castwright.analysis.die.Die;
import dev.castwright.analysis.option.Analysis;
import dev.castwright.analysis.option.DesignOptions;
import dev.castwright.analysis.option.Options;
import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.part.Part;
import java.util.List;

/**
 * Runs an analysis on the open part, and shows its result.
 *
 * @param inherits whether it also takes the decisions that it otherwise {@linkplain DesignOptions states in full}, as in a rule
 */
public record Analyse(Analysis analysis, Options options, boolean inherits) implements ResultCommand {

    public Analyse(Analysis analysis, Options options) {
        this(analysis, options, false);
    }

    @Override
    public String name() {
        return analysis.name();
    }

    @Override
    public ScriptLine line() {
        return ScriptLine.of("show", new ScriptLine("part." + analysis.name(), List.of(), options.asMap()));
    }

    /** A second part is read in the same way as the first was. */
    @Override
    public Result answer(StudiedPart studiedPart, Decisions decisions, Progress progress) {
        double reading = analysis.secondPart().isPresent() ? 0.3 : 0;
        Options read = options.mapFiles(file -> decisions
                .kept(reading > 0 ? studiedPart.source().alike(file) : Open.of(file))
                .read(progress.between(0, reading))
                .part());
        if (analysis.coversAllSolids()) {
            Part solids = inherits
                    ? studiedPart
                            .die(decisions.design(), progress.muted())
                            .asCastShape(progress.muted())
                            .part()
                    : studiedPart.picked();
            return analysis.run(solids, read, progress.between(reading, 1));
        }
        Die die = studiedPart.die(design(studiedPart, decisions.design(), progress.muted()), progress.muted());
        return Analyses.viewOf(analysis).present(die.asCast(progress.muted()), read, progress.between(reading, 1));
    }

    /** What was decided, with what it gives in its place. */
    DieDesign design(StudiedPart studiedPart, DieDesign decided, Progress progress) {
        return DesignOptions.given(
                inherits ? decided : DesignOptions.reopened(decided, analysis),
                analysis.options(),
                options,
                () -> studiedPart.casting(progress));
    }
}
