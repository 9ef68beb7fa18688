/** The command line: one class for each command, which wires devices to the reader. */
@NullMarked
package dev.scanhead.firmware.cli;

import org.jspecify.annotations.NullMarked;
