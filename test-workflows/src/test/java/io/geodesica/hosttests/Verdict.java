package io.geodesica.hosttests;

/**
 * How a check ended inside KNIME.
 *
 * @param failure the stack trace, or null if it passed
 * @param skipped why it could not run, or null if it ran
 */
public record Verdict(String name, String failure, String skipped) {}
