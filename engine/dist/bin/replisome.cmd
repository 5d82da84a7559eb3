@echo off
rem Runs an unpacked Replisome. It needs only a Java runtime, 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A JVM refuses two collectors, so ours is turned off where the user has chosen another.
set "GIVEN=- %JAVA_OPTS% %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %_JAVA_OPTIONS%"
set "GIVEN=%GIVEN:"=%"
set "OTHERS=%GIVEN:+UseSerialGC=%"
set "OTHERS=%OTHERS:+UseG1GC=%"
set "OTHERS=%OTHERS:+UseZGC=%"
set "OTHERS=%OTHERS:+UseShenandoahGC=%"
set "OTHERS=%OTHERS:+UseEpsilonGC=%"
set "COLLECTOR="
if not "%OTHERS%"=="%GIVEN%" set "COLLECTOR=-XX:-UseParallelGC"
"%JAVA%" "@%~dp0..\lib\jvm.options" %COLLECTOR% %JAVA_OPTS% -jar "%~dp0..\lib\replisome.jar" %*
exit /b %ERRORLEVEL%
