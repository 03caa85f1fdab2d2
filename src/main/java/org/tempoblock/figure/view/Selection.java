package org.tempoblock.figure.view;

import org.jspecify.annotations.Nullable;
import org.tempoblock.figure.draw.Target;

/** The one selection that all views share. A time filters the matrix; people show their share on the timeline. */
public record Selection(Target.@Nullable When when, Target.@Nullable Who who) {
    public static final Selection NONE = new Selection(null, null);

    public Selection with(Target target) {
        return target instanceof Target.When time ? new Selection(time, who) : new Selection(when, (Target.Who) target);
    }

    /** Selects the target, or lets go of it if it was selected. */
    public Selection toggle(Target target) {
        if (target.equals(when)) {
            return withoutWhen();
        }
        return target.equals(who) ? withoutWho() : with(target);
    }

    public Selection withoutWhen() {
        return new Selection(null, who);
    }

    public Selection withoutWho() {
        return new Selection(when, null);
    }
}
