package org.bukkit.util;

public class Vector {
    protected double x;
    protected double y;
    protected double z;

    public Vector() {
    }

    public Vector(float x, float y, float z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    public double getX() {
        return x;
    }

    public double getY() {
        return y;
    }

    public double getZ() {
        return z;
    }
}
