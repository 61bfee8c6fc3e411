/** Marks studies against an assignment, and writes the marks of a class. */
@NullMarked
package dev.castwright.report.grade;

import org.jspecify.annotations.NullMarked;
