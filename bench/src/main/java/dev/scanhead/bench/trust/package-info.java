/** How often damaged labels read, and how often wrongly. */
@NullMarked
package dev.scanhead.bench.trust;

import org.jspecify.annotations.NullMarked;
