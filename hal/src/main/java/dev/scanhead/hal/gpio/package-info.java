/** Edges from the Linux GPIO character device, with the kernel's timestamps. */
@NullMarked
package dev.scanhead.hal.gpio;

import org.jspecify.annotations.NullMarked;
