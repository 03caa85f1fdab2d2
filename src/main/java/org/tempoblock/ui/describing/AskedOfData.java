package org.tempoblock.ui.describing;

import org.tempoblock.description.DescriptionChoices;
import org.tempoblock.figure.view.FigureData;
import org.tempoblock.figure.view.ViewOptions;
import org.tempoblock.message.InputException;

/** A question, with the data and the choices that it is asked of. */
record AskedOfData(StudyQuestion question, FigureData data, ViewOptions view) {
    /** Refuses to export another answer than the one on screen, as would happen if pseudonyms withheld its attribute. */
    FigureData requireAttributes(FigureData passed) {
        DescriptionChoices choices = view.description();
        if ((question.usesAttribute()
                        && data.categories().isPresent() != passed.categories().isPresent())
                || (choices.homophily() != null
                        && choices.homophily(passed.description()).isEmpty())) {
            throw new InputException(
                    "Pseudonyms withhold an attribute of this answer, since it may name people. Let it out in the choice of pseudonyms, or choose another.");
        }
        return passed;
    }
}
