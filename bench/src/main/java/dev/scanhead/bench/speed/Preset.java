package dev.scanhead.bench.speed;

import dev.scanhead.decoder.symbol.Options;
import dev.scanhead.decoder.symbol.Symbology;

/** The settings that a benchmark runs under. */
public enum Preset {
    DEFAULT,
    RECOVERY_OFF,
    ALL_SYMBOLOGIES;

    boolean isIndustrial() {
        return this == ALL_SYMBOLOGIES;
    }

    Options applyTo(Options defaults) {
        Options options = defaults.withRecovery(this != RECOVERY_OFF);
        for (Symbology symbology : Symbology.values()) {
            options = isIndustrial() ? options.with(symbology, true) : options;
        }
        return options;
    }
}
