package org.tfp.io.reading;

/**
 * How one kind of rule or request is written: its keyword, a space, then its argument.
 *
 * @param argument the argument's form, such as {@code COLUMN=VALUE}
 */
public record RuleSyntax(String keyword, String argument, String meaning) {}
