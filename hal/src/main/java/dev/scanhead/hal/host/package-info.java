/** The queue that keeps a slow host from stalling the reader, and the links that carry plain bytes. */
@NullMarked
package dev.scanhead.hal.host;

import org.jspecify.annotations.NullMarked;
