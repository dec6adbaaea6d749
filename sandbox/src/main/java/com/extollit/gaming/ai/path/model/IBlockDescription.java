package com.extollit.gaming.ai.path.model;

/** Stands in for the path finder that Minestom links against and the sandbox never calls. */
public interface IBlockDescription {
}
