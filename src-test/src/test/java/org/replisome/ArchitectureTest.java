package org.replisome;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaCall;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> UPWARDS =
      List.of("kernel", "random", "genome", "model", "population", "study", "io", "cli");

  static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(
              place -> place.matches(Pattern.compile(".*(engine/|replisome-)(core|lab|cli).*")))
          .importPackages("org.replisome");

  @Test
  void importsPointOneWay() {
    for (int i = 0; i < UPWARDS.size() - 1; i++) {
      String[] above =
          UPWARDS.stream().skip(i + 1).map(name -> "org.replisome." + name).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage("org.replisome." + UPWARDS.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(above)
          .check(ENGINE);
    }
  }

  @Test
  void onlyTheReportsLayTheTheoryBesideTheSimulator() {
    noClasses()
        .that()
        .resideOutsideOfPackages("..theory", "..cli")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..theory")
        .check(ENGINE);
    noClasses()
        .that()
        .resideInAPackage("..theory")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..population", "..study", "org.replisome.io", "..cli")
        .check(ENGINE);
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
