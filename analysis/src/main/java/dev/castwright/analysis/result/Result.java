package dev.castwright.analysis.result;

import dev.castwright.geometry.Progress;
import java.util.List;

/** What an analysis found. Immutable. */
public interface Result {
    /** The analysis's name as a heading. */
    String title();

    /** The single values that sum the result up. */
    List<Figure> figures();

    /** The kinds of finding that were looked for, whether or not any was found. */
    List<FindingKind> kinds();

    /** The findings, kind by kind, and the worst first within each. */
    List<Finding> findings();

    /** Where the result is approximate or incomplete. */
    List<String> warnings();

    /** What there is to draw. It is worked out on the first call, which may take seconds. */
    List<Layer> layers(Progress progress);

    default List<Finding> findings(FindingKind kind) {
        return findings().stream()
                .filter(finding -> finding.kind().equals(kind))
                .toList();
    }
}
