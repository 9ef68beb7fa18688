/** Splits GS1 data into its elements, and checks them against GS1's dictionary of Application Identifiers. */
@NullMarked
package dev.scanhead.firmware.gs1;

import org.jspecify.annotations.NullMarked;
