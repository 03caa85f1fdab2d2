package org.tempoblock.figure.draw;

import java.awt.geom.Rectangle2D;

/** An upright rectangle, with y growing downwards. */
public record Box(double x, double y, double width, double height) {
    /** Edges that have crossed, in a figure with too little room, give a box of no size. */
    public static Box between(double left, double top, double right, double bottom) {
        return new Box(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    public double centreX() {
        return x + width / 2;
    }

    public double centreY() {
        return y + height / 2;
    }

    public Box grown(double margin) {
        return between(x - margin, y - margin, right() + margin, bottom() + margin);
    }

    /** The part that lies within the other box. */
    public Box within(Box other) {
        return between(
                Math.max(x, other.x),
                Math.max(y, other.y),
                Math.min(right(), other.right()),
                Math.min(bottom(), other.bottom()));
    }

    public boolean isEmpty() {
        return !(width > 0 && height > 0);
    }

    public boolean contains(double px, double py) {
        return px >= x && px < right() && py >= y && py < bottom();
    }

    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public Rectangle2D shape() {
        return new Rectangle2D.Double(x, y, width, height);
    }
}
