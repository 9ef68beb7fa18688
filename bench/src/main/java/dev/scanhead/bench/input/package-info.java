/** What the benchmarks decode: seeded labels, their damage, clutter, and captures held in memory. */
@NullMarked
package dev.scanhead.bench.input;

import org.jspecify.annotations.NullMarked;
