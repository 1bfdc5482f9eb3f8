package org.boutline.ui.kit;

/** Marks a page that needs the whole window, so that the navigation folds away. */
public interface Immersive {}
