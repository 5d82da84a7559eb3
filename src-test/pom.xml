<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.replisome</groupId>
    <artifactId>replisome-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>replisome-tests</artifactId>
  <name>Replisome tests</name>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- CI adds the slow tests: -Dtest.packaged='packaged | slow' -->
    <test.packaged>packaged &amp; !slow</test.packaged>
    <test.jvm>--add-modules=jdk.incubator.vector -XX:+UseParallelGC -XX:NewRatio=7 -Xmx3g</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.replisome</groupId>
      <artifactId>replisome-cli</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.replisome</groupId>
      <artifactId>replisome-bench</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- This only has the Spark jar built first: its tests start it in JVMs of its own. -->
    <dependency>
      <groupId>org.replisome</groupId>
      <artifactId>replisome-spark</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.samtools</groupId>
      <artifactId>htsjdk</artifactId>
      <version>4.3.0</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.openjdk.nashorn</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <!-- Its older versions of these would take the place of the library's. -->
        <exclusion>
          <groupId>org.apache.commons</groupId>
          <artifactId>commons-compress</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.tukaani</groupId>
          <artifactId>xz</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-stat</artifactId>
      <version>4.0.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm}</argLine>
          <systemPropertyVariables>
            <replisome.root>${project.basedir}/..</replisome.root>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <excludedGroups>packaged | slow | long</excludedGroups>
            </configuration>
          </execution>
          <execution>
            <id>vectors-128</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>portable &amp; !slow</groups>
              <argLine>${test.jvm} -XX:MaxVectorSize=16 -Dreplisome.vectorBits=128</argLine>
              <reportNameSuffix>vectors-128</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>vectors-256</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>portable</groups>
              <argLine>${test.jvm} -XX:MaxVectorSize=32 -Dreplisome.vectorBits=256</argLine>
              <reportNameSuffix>vectors-256</reportNameSuffix>
            </configuration>
          </execution>
          <execution>
            <id>packaged</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>${test.packaged}</groups>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
