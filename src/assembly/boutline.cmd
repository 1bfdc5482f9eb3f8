@echo off
rem Runs an unpacked release on Windows.
setlocal
if not exist "%~dp0native\windows-x86_64\" (
  for %%J in ("%~dp0app\app\boutline-*.jar") do echo This Boutline is not for Windows. Download %%~nJ-windows-x86_64.zip instead. 1>&2
  exit /b 1
)
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" --version 2>nul | findstr /r /b /c:"[a-z]* 2[5-9]" /c:"[a-z]* [3-9][0-9]" >nul
if errorlevel 1 (
  echo Boutline needs JDK 25. Install one, or point JAVA_HOME to it. 1>&2
  exit /b 1
)
set "MEMORY=-XX:MaxRAMPercentage=50.0"
if defined BOUTLINE_MEMORY set "MEMORY=-Xmx%BOUTLINE_MEMORY%"
set "PATH=%~dp0native\windows-x86_64;%PATH%"
set OPENBLAS_NUM_THREADS=1
"%JAVA%" %MEMORY% -XX:G1HeapRegionSize=4m --add-modules=jdk.incubator.vector --add-opens=java.base/java.lang=ALL-UNNAMED ^
  --enable-native-access=ALL-UNNAMED --sun-misc-unsafe-memory-access=allow -Djava.awt.headless=true ^
  "-Dboutline.home=%~dp0." %JAVA_OPTS% -jar "%~dp0app\quarkus-run.jar" %*
