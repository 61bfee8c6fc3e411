package dev.castwright.analysis.machining;

/** Where a piece of one part's surface lies, seen from the other part. */
enum Lie {
    /** On the other's surface: the paper's C area. */
    SHARED,
    /** In the other's metal. On the finished part this is the F area, which is machined. */
    INSIDE,
    /** Clear of the other. On the casting this is the R area, which is removed. */
    OUTSIDE
}
