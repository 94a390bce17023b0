package org.tfp.io.reading;

import java.util.Locale;

/**
 * A setting with its value as text.
 *
 * @param value empty where a cure leaves the value to the user
 */
public record SettingValue(Setting setting, String value) {
    /** The call that a library user would write, such as {@code withScores(ScoreKind.RANK)}. */
    public String asCall() {
        StringBuilder call = new StringBuilder("with");
        for (String word : setting.id().split("-", -1)) {
            call.append(Character.toUpperCase(word.charAt(0))).append(word.substring(1));
        }
        return call + "(" + (value.isEmpty() ? "..." : arguments()) + ")";
    }

    private String arguments() {
        String constant = value.toUpperCase(Locale.ROOT);
        int equals = value.lastIndexOf('=');
        return switch (setting) {
            case TEAM_SIZE, TEAM_SIZES, TEAM_COUNT -> value.replace("..", ",").replace(",", ", ");
            case PLACE_WEIGHT -> "new BigDecimal(" + literal(value) + ")";
            case ADD -> "Newcomer.parse(" + literal(value) + ")";
            case RENAME -> "Rename.parse(" + literal(value) + ")";
            case WORST_CHOICE, MAX_MOVES -> value;
            case SCORES, PLACE_SCORES -> "ScoreKind." + constant;
            case BLANK -> "BlankScore." + constant;
            case EMPTY_SEAT -> "EmptySeat." + constant;
            case ENCODING -> "Charset.forName(" + literal(value) + ")";
            case DECIMAL -> value.equals("comma") ? "','" : "'.'";
            case SEPARATOR -> "'" + value + "'";
            case SAME, ONLY, COLUMN ->
                equals < 0
                        ? literal(value)
                        : literal(value.substring(0, equals)) + ", "
                                + (setting != Setting.COLUMN
                                        ? literal(value.substring(equals + 1))
                                        : "ColumnUse.Role."
                                                + value.substring(equals + 1).toUpperCase(Locale.ROOT));
            default -> setting.isSwitch() ? value : literal(value);
        };
    }

    private static String literal(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
