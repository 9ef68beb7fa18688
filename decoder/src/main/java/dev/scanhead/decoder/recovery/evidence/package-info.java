/** From pieces to a reading: votes pooled in tracks, stitched, and judged. */
@NullMarked
package dev.scanhead.decoder.recovery.evidence;

import org.jspecify.annotations.NullMarked;
