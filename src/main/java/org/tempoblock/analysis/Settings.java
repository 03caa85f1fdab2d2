package org.tempoblock.analysis;

import java.util.Arrays;
import java.util.Optional;
import org.tempoblock.data.Binning;
import org.tempoblock.data.Dataset;
import org.tempoblock.model.Priors;
import org.tempoblock.search.SearchSettings;

/** With the data and the version, these fix a result. */
public record Settings(Binning binning, Priors priors, Correction correction, SearchSettings search) {
    public static Settings defaults(Dataset dataset) {
        return new Settings(dataset.defaultBinning(), Priors.DEFAULT, Correction.NONE, SearchSettings.DEFAULT);
    }

    /** The preset that the counting and the correction amount to, if any. */
    public Optional<Preset> preset() {
        return Arrays.stream(Preset.values())
                .filter(preset -> preset.counting() == binning.counting() && preset.correction() == correction)
                .findFirst();
    }

    public Settings with(Preset preset) {
        return new Settings(binning.withCounting(preset.counting()), priors, preset.correction(), search);
    }

    public Settings with(Binning other) {
        return new Settings(other, priors, correction, search);
    }

    public Settings with(SearchSettings other) {
        return new Settings(binning, priors, correction, other);
    }
}
