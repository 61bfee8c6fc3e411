package dev.castwright.analysis.result;

import dev.castwright.geometry.Internal;
import dev.castwright.geometry.Progress;
import dev.castwright.geometry.PublicApi;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.geometry.euclidean.threed.Vector3D;

/** What an analysis found. Immutable. */
@PublicApi
public interface Result {
    /** The analysis's name, with a capital. */
    String title();

    /** What its pictures show and how to read them, for someone who has not seen them before. */
    String explanation();

    /** The single values that sum the result up. */
    List<Figure> figures();

    /** The calculation behind its figures, if it is one that can be followed by hand. */
    default List<Working> working() {
        return List.of();
    }

    /** The kinds of finding that were looked for, whether or not any was found. */
    List<FindingKind> kinds();

    /** The findings, kind by kind, and the worst first within each. */
    List<Finding> findings();

    /** A test of whether a point in the metal belongs to one of its findings, if its shape is known better than by its box. */
    default Optional<Predicate<Vector3D>> region(Finding finding) {
        return Optional.empty();
    }

    /** What a finding unfolds into, if anything: its places, or the spots of a place. They can be marked as it can. */
    default List<Finding> unfolded(Finding finding) {
        return List.of();
    }

    /** Where the result is approximate or incomplete. */
    List<String> warnings();

    /** What would mend the cause of a warning, if a flag of the analysis would. */
    default Optional<Offer> offer() {
        return Optional.empty();
    }

    /** What there is to draw. It is worked out on the first call, which may take seconds. */
    @Internal
    List<Layer> layers(Progress progress);

    /** What is exported as CSV, if anything is. */
    default Optional<Table> table(Progress progress) {
        return layers(progress).stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .findFirst();
    }

    /** What scripts have added to it. Those that are scenes are among its layers too. */
    @Internal
    default List<Exhibit> exhibits() {
        return List.of();
    }

    /** Whether it is of all the picked solids, and not of one casting. */
    default boolean coversAllSolids() {
        return false;
    }

    /** The kinds of its cores, which are those of its findings unless it says otherwise. */
    default List<FindingKind> coreKinds() {
        return kinds();
    }

    /** What it has to say on each step of the work that it answers. */
    @Internal
    default List<Topic> topics() {
        return List.of();
    }

    /** What a script steps through when it takes the result for a list. */
    default List<Finding> items() {
        return findings();
    }

    /** The kinds of its findings and of its cores. */
    default List<FindingKind> allKinds() {
        return Stream.concat(kinds().stream(), coreKinds().stream()).distinct().toList();
    }

    default List<Finding> findings(FindingKind kind) {
        return findings().stream()
                .filter(finding -> finding.kind().name().equals(kind.name()))
                .toList();
    }
}
