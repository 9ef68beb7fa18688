/** Reads damaged labels: pieces are traced in each sweep, and their evidence is pooled until it is enough. */
@NullMarked
package dev.scanhead.decoder.recovery;

import org.jspecify.annotations.NullMarked;
