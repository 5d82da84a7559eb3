package org.replisome;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.replisome.cli.Run;

class ArchitectureTest {
  /** A package may import only from those in earlier rows. */
  private static final List<String> UPWARDS =
      List.of(
          "internal",
          "",
          "kernel internal.fit internal.range internal.parallel internal.io.text",
          "random",
          "genome internal.draw cell effect",
          "internal.effect internal.edit internal.io.gene",
          "model",
          "theory internal.engine internal.store internal.io.sequence",
          "internal.lineage internal.sample internal.rate internal.io.table internal.classes internal.search",
          "internal.ancestry internal.tree",
          "internal.pedigree",
          "internal.step",
          "internal.organism internal.clone",
          "internal.cell",
          "population",
          "study",
          "internal.io.checkpoint",
          "io lab.internal.host lab.internal.format lab.internal.canvas",
          "lab.internal.input lab.internal.plot",
          "lab.internal.parameter",
          "lab.internal.plan",
          "lab.internal.folder lab.internal.summary",
          "lab.internal.output lab.internal.report lab.internal.batch",
          "lab.internal.command",
          "lab",
          "cli.internal",
          "cli");

  static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(
              place -> place.matches(Pattern.compile(".*(engine/|replisome-)(core|lab|cli).*")))
          .importPackages("org.replisome");

  @Test
  void importsPointOneWayAndSoFormNoCycle() {
    for (JavaClass type : ENGINE) {
      assertThat(rowOf(type)).as("the row of %s", type.getPackageName()).isNotNegative();
      for (Dependency dependency : type.getDirectDependenciesFromSelf()) {
        JavaClass target = dependency.getTargetClass().getBaseComponentType();
        if (target.getName().startsWith("org.replisome.")
            && !target.getPackageName().equals(type.getPackageName())) {
          assertThat(rowOf(target)).as(dependency.getDescription()).isLessThan(rowOf(type));
        }
      }
    }
  }

  private static int rowOf(JavaClass type) {
    String name = type.getPackageName().replaceFirst("org\\.replisome\\.?", "");
    return IntStream.range(0, UPWARDS.size())
        .filter(row -> List.of(UPWARDS.get(row).split(" ")).contains(name))
        .findFirst()
        .orElse(-1);
  }

  @Test
  void eachPackageIsSmallAndSaysWhatItMayTouch() throws IOException {
    try (Stream<Path> files = Files.walk(Run.ROOT.resolve("engine"))) {
      Map<Path, Long> sizes =
          files
              .filter(
                  file ->
                      file.toString().matches(".*src.main.java.*\\.java")
                          && !file.endsWith("SparkMain.java"))
              .collect(Collectors.groupingBy(Path::getParent, Collectors.counting()));
      assertThat(sizes).hasSizeGreaterThan(30);
      sizes.forEach(
          (folder, size) -> {
            assertThat(size - 1).as("%s", folder).isLessThanOrEqualTo(20);
            assertThat(folder.resolve("package-info.java"))
                .content()
                .containsPattern("touch|knows no");
          });
    }
  }

  @Test
  void onlyTheReportsLayTheTheoryBesideTheSimulator() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "..theory", "..lab.internal.summary", "..lab.internal.report", "..lab.internal.plan")
        .and()
        .haveNameNotMatching(".*\\.Paper(Command|Figures).*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..theory")
        .check(ENGINE);
  }

  @Test
  void settingsGoNoFurtherThanThePlans() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..lab.internal.parameter", "..lab.internal.plan")
        .and()
        .doNotHaveSimpleName("Commands")
        .should()
        .dependOnClassesThat()
        .haveSimpleName("Settings")
        .check(ENGINE);
  }

  @Test
  void noClassWritesTheFieldsOfOneInAnotherPackage() {
    assertThat(ENGINE.stream().flatMap(type -> type.getFieldAccessesFromSelf().stream()))
        .filteredOn(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
        .isNotEmpty()
        .allMatch(
            access ->
                access
                    .getOriginOwner()
                    .getPackageName()
                    .equals(access.getTargetOwner().getPackageName()));
  }

  @Test
  void onlyTheVectorLoopsNeedTheIncubatorModule() {
    noClasses()
        .that()
        .doNotHaveSimpleName("VectorLoops")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(ENGINE);
  }

  @Test
  void nothingIsCalledWhoseResultVariesWithTheJdkOrTheCpu() {
    Set<String> inexact = Set.of("log", "log1p", "log10", "exp", "expm1", "pow", "random");
    DescribedPredicate<JavaCall<?>> varying =
        DescribedPredicate.describe(
            "varies",
            call ->
                call.getTargetOwner().isEquivalentTo(SplittableRandom.class)
                    ? !Set.of("nextLong", "split").contains(call.getName())
                        || !call.getTarget().getRawParameterTypes().isEmpty()
                    : call.getTargetOwner().isEquivalentTo(Math.class)
                        && inexact.contains(call.getName()));
    noClasses().should().callMethodWhere(varying).check(ENGINE);
  }
}
