package dev.castwright.analysis.result;

/**
 * A button beside a warning, which runs the analysis again with a flag on.
 *
 * @param option the flag's name
 */
public record Offer(String label, String option) {}
