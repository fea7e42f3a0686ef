package org.hemilux.tools;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Set;
import org.hemilux.core.scene.Material;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String WORKER_PROCESS = "org.hemilux.scenes.natives.WorkerProcess";

  /** The main class of the process that decodes native formats, which is a program of its own. */
  private static final String WORKER_MAIN = "org.hemilux.scenes.natives.worker.WorkerMain";

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.contains("-tests.jar") && !location.contains("/bindings/"))
          .importPackages("org.hemilux");

  @Test
  void solversAndReadersSeeOnlyTheCore() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("core")
        .definedBy("org.hemilux.core..")
        .layer("raytrace")
        .definedBy("org.hemilux.raytrace..")
        .optionalLayer("radiosity")
        .definedBy("org.hemilux.radiosity..")
        .layer("scenes")
        .definedBy("org.hemilux.scenes..")
        .layer("tools")
        .definedBy("org.hemilux.tools..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("raytrace")
        .mayOnlyAccessLayers("core")
        .whereLayer("radiosity")
        .mayOnlyAccessLayers("core")
        .whereLayer("scenes")
        .mayOnlyAccessLayers("core")
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("org.hemilux.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** The others that may read them make, copy, store or describe materials, and shade nothing. */
  @Test
  void onlyTheMaterialPackageInterpretsAMaterial() {
    Set<String> noParameters =
        Set.of("name", "builder", "toBuilder", "NEUTRAL", "equals", "hashCode");
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "org.hemilux.core.material",
            "org.hemilux.core.scene",
            "org.hemilux.core.store",
            "org.hemilux.core.spectral",
            "org.hemilux.scenes..",
            "org.hemilux.tools.info",
            "org.hemilux.tools.compare")
        .should()
        .accessTargetWhere(
            describe(
                "it is a parameter of a material",
                access ->
                    access.getTargetOwner().isEquivalentTo(Material.class)
                        && !noParameters.contains(access.getName())))
        .check(CLASSES);
  }

  @Test
  void onlyTheKernelUsesTheVectorApi() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hemilux.core.bvh")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator.vector")
        .check(CLASSES);
  }

  @Test
  void librariesNeverPrintOrExit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hemilux.tools..")
        .and()
        .doNotHaveFullyQualifiedName(WORKER_MAIN)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void librariesStartNoProcessButTheWorker() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hemilux.tools..")
        .and()
        .doNotHaveFullyQualifiedName(WORKER_PROCESS)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class, Process.class)
        .check(CLASSES);
  }

  /** Its class path is one jar. */
  @Test
  void theWorkerNeedsOnlyTheJdk() {
    noClasses()
        .that()
        .resideInAPackage("org.hemilux.scenes.natives.worker")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("java..", "org.hemilux.scenes.natives.worker..")
        .check(CLASSES);
  }

  @Test
  void noSceneCanReachTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.hemilux.tools..")
        .and()
        .doNotHaveFullyQualifiedName(WORKER_PROCESS) // turns its own jar's URL into a path
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.net\\.(URL|URLConnection|.*Socket|http\\..*)")
        .check(CLASSES);
  }
}
