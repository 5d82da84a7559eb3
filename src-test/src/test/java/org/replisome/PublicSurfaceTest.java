package org.replisome;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds what programs may rely on to a list. A line may be added to it, but never changed. */
class PublicSurfaceTest {
  @Test
  void whatIsPublicIsWhatIsPromised() throws IOException {
    List<String> promised;
    try (InputStream in = getClass().getResourceAsStream("/public-surface.txt")) {
      promised = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
    SortedSet<String> found = new TreeSet<>();
    ArchitectureTest.ENGINE.stream()
        .filter(type -> !type.getPackageName().contains(".internal"))
        .map(JavaClass::reflect)
        .filter(PublicSurfaceTest::isVisible)
        .flatMap(PublicSurfaceTest::declarations)
        .forEach(
            line ->
                found.add(line.replaceAll("public |synchronized |\\b([a-z]+\\.)+(?=[A-Z])", "")));
    assertThat(promised.stream().filter(line -> !found.contains(line)))
        .as("promised, but gone")
        .isEmpty();
    assertThat(found.stream().filter(line -> !promised.contains(line)))
        .as("public, but not in public-surface.txt")
        .isEmpty();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static Stream<String> declarations(Class<?> type) {
    Stream<String> members =
        Stream.of(
                Stream.of(type.getDeclaredFields()).map(Field::toGenericString),
                Stream.of(type.getDeclaredConstructors()).map(Constructor::toGenericString),
                Stream.of(type.getDeclaredMethods()).map(Method::toGenericString))
            .flatMap(lines -> lines)
            .filter(line -> line.startsWith("public "));
    String name = type.getName().substring("org.replisome.".length()).replace('.', '/');
    return Stream.concat(
        Stream.of(name), members.map(line -> name + ": " + line.replace(type.getName() + ".", "")));
  }
}
