package org.tempoblock.model;

import org.tempoblock.data.InputException;

/**
 * The model's priors.
 *
 * @param alpha the Dirichlet concentration α of the group proportions
 * @param gamma the Dirichlet concentration γ of the time-cluster proportions
 * @param a the shape of the Gamma prior on each block's rate
 * @param b the rate of that prior
 */
public record Priors(double alpha, double gamma, double a, double b) {
    public static final Priors DEFAULT = new Priors(1, 1, 1, 1);

    public Priors {
        check("α", alpha);
        check("γ", gamma);
        check("a", a);
        check("b", b);
    }

    /** Returns the value if it can be a prior. Beyond these bounds rounding error would outweigh the data. */
    public static double check(String name, double value) {
        if (!(value >= 1e-6 && value <= 1e6)) {
            throw new InputException(
                    "The prior " + name + " must lie between 0.000001 and 1000000. The usual value is 1.");
        }
        return value;
    }
}
