/** The part of Zebra's Simple Serial Interface that a host needs in order to scan. */
@NullMarked
package dev.scanhead.hal.host.ssi;

import org.jspecify.annotations.NullMarked;
