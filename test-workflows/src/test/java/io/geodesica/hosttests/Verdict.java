package io.geodesica.hosttests;

/**
 * How a check ended inside KNIME.
 *
 * @param failure the stack trace, or null if it passed
 */
public record Verdict(String name, String failure) {}
