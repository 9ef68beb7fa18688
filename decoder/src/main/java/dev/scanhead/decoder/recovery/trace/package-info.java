/** From the edges of one sweep to a piece: cut into cells, measured, fitted and scored. */
@NullMarked
package dev.scanhead.decoder.recovery.trace;

import org.jspecify.annotations.NullMarked;
