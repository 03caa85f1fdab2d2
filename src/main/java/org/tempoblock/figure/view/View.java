package org.tempoblock.figure.view;

import org.tempoblock.figure.draw.Target;

/**
 * How the user is looking at the data.
 *
 * @param blocks whether the matrix shows block rates rather than people
 * @param folded whether the timeline folds long empty stretches
 */
public record View(Selection selection, boolean blocks, boolean folded, Zoom time, Zoom rows, Zoom columns) {
    public static final View DEFAULT = new View(Selection.NONE, false, false, Zoom.WHOLE, Zoom.WHOLE, Zoom.WHOLE);

    private static final double PEOPLE_AROUND = 24;

    public View withSelection(Selection other) {
        return new View(other, blocks, folded, time, rows, columns);
    }

    public View withBlocks(boolean other) {
        return new View(selection, other, folded, time, rows, columns);
    }

    public View withFolded(boolean other) {
        return new View(selection, blocks, other, other == folded ? time : Zoom.WHOLE, rows, columns);
    }

    public View withTime(Zoom other) {
        return new View(selection, blocks, folded, other, rows, columns);
    }

    public View withMatrix(Zoom otherRows, Zoom otherColumns) {
        return new View(selection, blocks, folded, time, otherRows, otherColumns);
    }

    public View unzoomed() {
        return withTime(Zoom.WHOLE).withMatrix(Zoom.WHOLE, Zoom.WHOLE);
    }

    public boolean zoomed() {
        return !equals(unzoomed());
    }

    /** Selects a person and zooms the matrix in on them, far enough for ids to show. */
    public View revealing(FigureData data, int node) {
        double people = data.counts().nodes();
        Zoom around = Zoom.starting((data.position(node) - PEOPLE_AROUND / 2) / people, PEOPLE_AROUND / people);
        return new View(selection.with(new Target.Person(node)), false, folded, time, around, around);
    }
}
