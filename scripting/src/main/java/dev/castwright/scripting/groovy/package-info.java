/** The Groovy API, and the running, stopping and completing of scripts. */
@NullMarked
package dev.castwright.scripting.groovy;

import org.jspecify.annotations.NullMarked;
