/** The manual as web pages that need no network. */
@NullMarked
package dev.castwright.web.manual;

import org.jspecify.annotations.NullMarked;
