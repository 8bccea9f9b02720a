package io.geodesica.landmarks.files;

/** A line of a wireframe, between two landmarks that count from 1. */
record Link(int from, int to) {}
