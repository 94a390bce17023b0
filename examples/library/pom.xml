<?xml version="1.0" encoding="UTF-8"?>
<!--
  From a Google Forms file to a Canvas file, without the command line. Run "mvn install" in tfp's checkout, copy this
  folder anywhere, and run there:

    mvn -q compile exec:java -Dexec.args="wishes.csv roster.csv canvas.csv"
-->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>forms-to-canvas</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.source>17</maven.compiler.source>
    <maven.compiler.target>17</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <exec.mainClass>FormsToCanvas</exec.mainClass>
    <tfp.version>0.1.0</tfp.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.tfp</groupId>
      <artifactId>tfp-io</artifactId>
      <version>${tfp.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tfp</groupId>
      <artifactId>tfp-algorithms</artifactId>
      <version>${tfp.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tfp</groupId>
      <artifactId>backend-highs</artifactId>
      <version>${tfp.version}</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
