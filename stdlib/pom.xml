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

  <artifactId>jelisp-stdlib</artifactId>
  <description>The bundled Emacs Lisp files, from which the interpreter's image is built</description>

  <build>
    <resources>
      <resource>
        <directory>src/main/lisp</directory>
      </resource>
    </resources>
  </build>
</project>
