/** Parts and results as named values, JSON and text. */
@NullMarked
package dev.castwright.scripting.report;

import org.jspecify.annotations.NullMarked;
