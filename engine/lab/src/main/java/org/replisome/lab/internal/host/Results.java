package org.replisome.lab.internal.host;

import java.util.function.Supplier;

/** A command's result for people and for programs. Each is made only if it is asked for. */
public record Results(Supplier<String> text, Supplier<String> json) {}
