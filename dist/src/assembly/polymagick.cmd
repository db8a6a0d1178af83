@echo off
rem Starts PolyMagick from an unpacked archive on Windows.
rem No path or argument is expanded inside a block, where a bracket in it would end the block.
setlocal EnableExtensions DisableDelayedExpansion

for %%f in ("%~dp0..") do set "pm_root=%%~ff"
if not exist "%pm_root%\polymagick-cli.jar" goto :moved

set "pm_java=java.exe"
if defined JAVA_HOME goto :java_home
for %%f in (java.exe) do if not "%%~$PATH:f"=="" set "pm_java=%%~$PATH:f"
if "%pm_java%"=="java.exe" goto :no_java
goto :version

:java_home
set "pm_java=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%pm_java%" goto :no_java

:version
rem This prints, without starting a JVM, a line such as: openjdk full version "17.0.15+6"
set "pm_full="
for /f "tokens=2-4" %%a in ('call "%pm_java%" -fullversion 2^>^&1') do if "%%a %%b"=="full version" set "pm_full=%%~c"
if not defined pm_full goto :no_start
if "%pm_full:~0,2%"=="1." set "pm_full=%pm_full:~2%"
for /f "delims=.+-" %%v in ("%pm_full%") do set "pm_version=%%v"
if %pm_version% LSS 17 goto :too_old

rem The JVM refuses two collectors, so the user's choice replaces this one.
set "pm_options=-XX:+UseSerialGC"
set | "%SystemRoot%\System32\findstr.exe" /r /i "^POLYMAGICK_OPTS=.*+Use.*GC ^JDK_JAVA_OPTIONS=.*+Use.*GC ^JAVA_TOOL_OPTIONS=.*+Use.*GC" >nul 2>&1 && set "pm_options="
if %pm_version% GEQ 24 set "pm_options=%pm_options% --sun-misc-unsafe-memory-access=allow"

"%pm_java%" "@%pm_root%\config\jvm.options" "-Dpolymagick.root=%pm_root%" %pm_options% %POLYMAGICK_OPTS% -jar "%pm_root%\polymagick-cli.jar" %*
exit /b %ERRORLEVEL%

:moved
>&2 echo polymagick: cannot find the installation around "%~f0"; put its folder on PATH, and do not copy it
exit /b 1

:no_java
>&2 echo polymagick: cannot find "%pm_java%"; install a JDK, 17 or later, or correct JAVA_HOME
exit /b 1

:no_start
>&2 echo polymagick: "%pm_java%" does not start; install a JDK, 17 or later, or correct JAVA_HOME
exit /b 1

:too_old
>&2 echo polymagick: "%pm_java%" is Java %pm_version%; install a JDK, 17 or later, or correct JAVA_HOME
exit /b 1
