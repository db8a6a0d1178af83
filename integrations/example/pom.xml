<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.example</groupId>
  <artifactId>responsive-site</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>A page with responsive pictures and icons, which "mvn package" makes in target/site</description>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.polymagick</groupId>
        <artifactId>polymagick-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <executions>
          <execution>
            <id>photos</id>
            <goals>
              <goal>convert</goal>
            </goals>
            <configuration>
              <sourceDirectory>src/photos</sourceDirectory>
              <outputDirectory>target/site/photos</outputDirectory>
              <line>-thumbnail {width}x -quality 80</line>
              <outputName>%t-{width}.{format}</outputName>
              <variants>
                <width>480, 960, 1440</width>
                <format>webp, jpg</format>
              </variants>
            </configuration>
          </execution>
          <execution>
            <id>icons</id>
            <goals>
              <goal>script</goal>
            </goals>
            <configuration>
              <sourceDirectory>src/icons</sourceDirectory>
              <outputDirectory>target/site</outputDirectory>
              <script>src/scripts/icons.groovy</script>
              <outputName>favicon.ico</outputName>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>page</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>target/site</outputDirectory>
              <resources>
                <resource>
                  <directory>src/site</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
