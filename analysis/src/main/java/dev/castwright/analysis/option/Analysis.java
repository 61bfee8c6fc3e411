package dev.castwright.analysis.option;

import dev.castwright.analysis.result.Result;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import dev.castwright.geometry.part.Part;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An analysis as forms, flags and scripts see it: a name, some options, and a function from a part to a result. */
@PublicApi
public interface Analysis {
    /** What a result can be written as, besides a picture. */
    enum Output {
        VOXELS,
        SCENES,
        TABLE,
        CHART,
        WORKING,
        PARTING,
        FRAMES,
        SHEET
    }

    /** One lower-case word: the subcommand, and the method on a part in Groovy. */
    String name();

    /** One sentence on what it finds. */
    String description();

    List<Option> options();

    default Set<Output> outputs() {
        return Set.of(Output.VOXELS);
    }

    /** Whether it takes all the solids, of any number of files, as one set. Otherwise it takes one casting. */
    default boolean coversAllSolids() {
        return false;
    }

    /** The option that names the part with which it compares the casting, if it does. */
    default Optional<Option> secondPart() {
        return options().stream()
                .filter(option -> option.type() == Option.Type.PART)
                .findFirst();
    }

    /** Whether it cannot run without a gate. */
    default boolean needsGates() {
        return false;
    }

    /** Whether the pull and the parting loops are chosen in it. Others that take those follow it. */
    default boolean partsTheDie() {
        return false;
    }

    Result run(Part part, Options options, Progress progress);
}
