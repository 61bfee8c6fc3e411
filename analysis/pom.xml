<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.castwright</groupId>
    <artifactId>castwright</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>castwright-analysis</artifactId>
  <description>Casting analyses, and the findings and layers that describe their results.</description>

  <dependencies>
    <dependency>
      <groupId>dev.castwright</groupId>
      <artifactId>castwright-geometry</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.castwright</groupId>
      <artifactId>castwright-geometry</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <type>test-jar</type>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>../examples/alloys</directory>
        <targetPath>dev/castwright/analysis/alloy</targetPath>
      </resource>
      <resource>
        <directory>../examples/machines</directory>
        <targetPath>dev/castwright/analysis/design</targetPath>
      </resource>
    </resources>
  </build>
</project>
