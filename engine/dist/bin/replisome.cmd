@echo off
rem Runs an unpacked Replisome. It needs only a Java runtime, 17 or later.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" "@%~dp0..\lib\jvm.options" %JAVA_OPTS% -jar "%~dp0..\lib\replisome.jar" %*
exit /b %ERRORLEVEL%
