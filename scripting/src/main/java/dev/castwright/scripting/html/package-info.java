/** The report, as one HTML file. */
@NullMarked
package dev.castwright.scripting.html;

import org.jspecify.annotations.NullMarked;
