package org.tempoblock.model;

/** How far the model corrects for people being more or less active. */
public enum Activity {
    /** The paper's model. */
    NONE,
    /** One activity level for each person. */
    OVERALL,
    /** One activity level for each person and interval. */
    PER_INTERVAL
}
