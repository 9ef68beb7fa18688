/** How often the decoder reads a damaged label, and how often it reads one wrongly. */
@NullMarked
package dev.scanhead.bench.trust;

import org.jspecify.annotations.NullMarked;
