/** The JMH benchmarks, and the commands that set them beside the peers. */
@NullMarked
package dev.scanhead.bench.speed;

import org.jspecify.annotations.NullMarked;
