<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.jelisp</groupId>
    <artifactId>jelisp-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>jelisp-processor</artifactId>
  <description>Writes the table of primitives while the interpreter is compiled</description>

  <profiles>
    <profile>
      <id>quick</id>
      <properties>
        <!-- With no processor path, javac would try to run the processor that it is compiling. -->
        <maven.compiler.proc>none</maven.compiler.proc>
      </properties>
    </profile>
  </profiles>
</project>
