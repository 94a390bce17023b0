package org.tfp.cli.project;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What a program may rely on in a type, as lines of text. A release's lines are kept in the tests' resources, so the
 * check needs neither its jars nor its history, as japicmp would.
 */
final class ApiListing {
    private static final Path RELEASED = Path.of("src/test/resources/released/api.txt");
    private static final String EXTENDABLE = "extendable";
    private static final String DUTY = "must implement ";

    private ApiListing() {}

    /** Prints the listing of the named types, for {@code api.txt}. */
    public static void main(String[] names) throws ReflectiveOperationException {
        for (String name : names) {
            Class<?> type = Class.forName(name);
            if (isVisible(type)) {
                System.out.println(name);
                facts(type).forEach(fact -> System.out.println("  " + fact));
            }
        }
    }

    /** By binary name. */
    static Map<String, Set<String>> released() throws IOException {
        Map<String, Set<String>> types = new TreeMap<>();
        Set<String> facts = new TreeSet<>();
        for (String line : Files.readAllLines(RELEASED)) {
            if (line.startsWith("  ")) {
                facts.add(line.strip());
            } else if (!line.startsWith("#")) {
                facts = types.computeIfAbsent(line, name -> new TreeSet<>());
            }
        }
        return types;
    }

    /** What no longer holds of a type, and what its outside subclasses would now lack. */
    static List<String> breaks(String name, Set<String> then, ClassLoader loader) throws IllegalAccessException {
        Set<String> now;
        try {
            now = facts(Class.forName(name, false, loader));
        } catch (ClassNotFoundException e) {
            return List.of(name + " is gone");
        }
        List<String> breaks = new ArrayList<>();
        then.stream()
                .filter(fact -> !fact.startsWith(DUTY) && !now.contains(fact))
                .forEach(fact -> breaks.add(name + " lost: " + fact));
        now.stream()
                .filter(fact -> fact.startsWith(DUTY) && then.contains(EXTENDABLE) && !then.contains(fact))
                .forEach(fact -> breaks.add(name + "'s subclasses now " + fact));
        return breaks;
    }

    static Set<String> facts(Class<?> type) throws IllegalAccessException {
        Set<String> facts = new TreeSet<>();
        String kind = type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class";
        facts.add((isVisible(type) ? "public " : "") + kind + variables(type.getTypeParameters()));
        List<Constructor<?>> constructors = Arrays.stream(type.getDeclaredConstructors())
                .filter(ApiListing::isVisible)
                .toList();
        boolean extendable = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface() || !constructors.isEmpty());
        if (extendable) {
            facts.add(EXTENDABLE);
        }
        String making = Modifier.isAbstract(type.getModifiers()) ? "super" : "new";
        constructors.forEach(constructor -> facts.add(access(constructor) + making + signature(constructor)));
        addMembers(type, extendable, new TreeSet<>(), facts);
        return facts;
    }

    // A member may move up to a supertype, so inherited ones are listed as the type's own.
    private static void addMembers(Class<?> type, boolean extendable, Set<String> seen, Set<String> facts)
            throws IllegalAccessException {
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                boolean constant = Modifier.isStatic(field.getModifiers())
                        && (field.getType().isPrimitive() || field.getType() == String.class);
                facts.add(access(field) + name(field.getGenericType()) + " " + field.getName()
                        + (constant ? " = " + field.get(null) : ""));
            }
        }
        for (Method method : type.getDeclaredMethods()) {
            String key = method.getName() + Arrays.toString(method.getParameterTypes());
            if (!method.isSynthetic() && !isObjects(method) && seen.add(key)) {
                addMethod(method, extendable, facts);
            }
        }
        for (Type parent : Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .toList()) {
            Class<?> raw = (Class<?>) (parent instanceof ParameterizedType generic ? generic.getRawType() : parent);
            if (raw != Object.class && isVisible(raw)) {
                facts.add("is a " + name(parent));
            }
            if (!raw.getName().startsWith("java.")) {
                addMembers(raw, extendable, seen, facts);
            }
        }
    }

    private static void addMethod(Method method, boolean extendable, Set<String> facts) {
        int modifiers = method.getModifiers();
        if (isVisible(method)) {
            facts.add(
                    access(method) + name(method.getGenericReturnType()) + " " + method.getName() + signature(method));
            if (extendable
                    && !method.getDeclaringClass().isInterface()
                    && (modifiers & (Modifier.FINAL | Modifier.STATIC)) == 0) {
                facts.add("may override " + method.getName() + signature(method));
            }
        }
        if (extendable && Modifier.isAbstract(modifiers)) {
            facts.add(DUTY + method.getName() + signature(method));
        }
    }

    private static boolean isObjects(Method method) {
        return Arrays.stream(Object.class.getMethods())
                .anyMatch(own -> own.getName().equals(method.getName())
                        && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
    }

    private static String signature(Executable code) {
        String thrown = Arrays.stream(code.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .map(ApiListing::name)
                .sorted()
                .collect(joining(", "));
        return variables(code.getTypeParameters())
                + Arrays.stream(code.getGenericParameterTypes())
                        .map(ApiListing::name)
                        .collect(joining(", ", "(", code.isVarArgs() ? "...)" : ")"))
                + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String variables(TypeVariable<?>[] variables) {
        return Arrays.stream(variables)
                .map(variable -> "<" + variable + " extends "
                        + Arrays.stream(variable.getBounds())
                                .map(ApiListing::name)
                                .collect(joining(" & ")) + ">")
                .collect(joining());
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
    }

    private static String access(Member member) {
        return (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0;
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }
}
