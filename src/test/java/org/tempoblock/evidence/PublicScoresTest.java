package org.tempoblock.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tempoblock.PublicData;
import org.tempoblock.analysis.Preset;
import org.tempoblock.data.Dataset;
import org.tempoblock.search.SearchSettings;
import org.tempoblock.search.Strategy;
import org.tempoblock.shown.ShownResult;

class PublicScoresTest {
    @Test
    void strategyCFitsTheHypertextDay() {
        PublicSet set = PublicSet.HYPERTEXT_DAY;
        ShownResult result = Trial.fit(
                read(set), set.settings().with(SearchSettings.DEFAULT.with(SearchSettings.STRATEGY, Strategy.C)));
        assertThat(result.counts().people()).isEqualTo(100);
        assertThat(result.counts().intervals()).isEqualTo(96);
        assertThat(result.counts().records()).isEqualTo(6925);
        assertThat(result.icl()).isGreaterThan(-25_300);
    }

    @ParameterizedTest
    @EnumSource(names = {"HYPERTEXT_DAY", "HYPERTEXT", "HOSPITAL", "WORKPLACE"})
    void thoroughComesWithinATenthOfAPercentOfTheReference(PublicSet set) {
        assertThat(Trial.fit(read(set), set.settings()).icl()).isGreaterThan(1.001 * set.reference);
    }

    @ParameterizedTest
    @EnumSource(names = {"HOSPITAL", "PRIMARY_SCHOOL", "WORKPLACE", "HIGH_SCHOOL"})
    void soDoesSocialGroups(PublicSet set) {
        assertThat(Trial.fit(read(set), set.settings().with(Preset.GROUPS)).icl())
                .isGreaterThan(1.001 * set.groupsReference);
    }

    /** Moves of single items end between −281,000 and −285,000. Dealing out each day's parties would give more than 69 groups. */
    @Test
    void theGallerysVisitsAreExchangedWholeAndItsGroupsAreItsDays() {
        ShownResult result =
                Trial.fit(read(PublicSet.GALLERY), PublicSet.GALLERY.settings().with(Preset.GROUPS));

        assertThat(result.icl()).isGreaterThan(-280_500);
        assertThat(result.found().supported().groups()).isEqualTo(69);
    }

    private static Dataset read(PublicSet set) {
        return set.read(PublicData.file(set.file).getParent());
    }
}
