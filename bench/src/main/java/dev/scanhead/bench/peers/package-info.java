/** ZBar and ZXing, given the same widths as scanhead. */
@NullMarked
package dev.scanhead.bench.peers;

import org.jspecify.annotations.NullMarked;
