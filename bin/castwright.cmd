@echo off
rem Builds Castwright if its sources have changed, then runs it. Build output goes to standard error.
setlocal
for %%R in ("%~dp0..") do set "root=%%~fR"
set "target=%root%\app\target"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem A build leaves a list of the sources with their times and sizes. Any difference means a stale build.
rem Times are only to the minute, so alloys and rules, in which one digit is often changed, are listed whole.
set "sources=%TEMP%\castwright-%RANDOM%%RANDOM%.txt"
for %%F in ("%root%\pom.xml") do >"%sources%" echo %%~tF %%~zF
for %%M in (geometry analysis rendering study report web scripting app) do call :list "%root%\%%M"
for %%F in ("%root%\examples\alloys\*" "%root%\examples\rules\*" "%root%\docs\api.md") do type "%%~F">>"%sources%"
if not exist "%target%\castwright.jar" goto build
call fc /b "%sources%" "%target%\sources.txt" >nul 2>&1
if not errorlevel 1 goto run

:build
echo castwright: building; the first time takes a minute or two 1>&2
if exist "%target%\lib" rmdir /s /q "%target%\lib"
pushd "%root%"
call mvn --batch-mode --quiet -DskipTests -pl app -am package 1>&2
set "failed=%ERRORLEVEL%"
popd
if not "%failed%"=="0" (
    echo castwright: the build failed. It needs a JDK, 17 or later, and Maven 3.8 or later 1>&2
    del "%sources%"
    exit /b 2
)
copy /y "%sources%" "%target%\sources.txt" >nul

:run
del "%sources%"
rem One quick analysis of one small STEP file. A folder has no size, and a second file makes it a batch.
set "options=compiler"
for %%C in (check die faces features holes info shot undercuts) do if "%~1"=="%%C" set "options=brief"
set "size=%~z2"
if not defined size set "size=0"
if %size% equ 0 set "options=compiler"
if %size% gtr 5000000 set "options=compiler"
if /i not "%~x2"==".step" if /i not "%~x2"==".stp" set "options=compiler"
if not "%~z3"=="" set "options=compiler"
"%java%" "@%root%\bin\%options%.options" -XX:MaxRAMPercentage=70 -XX:+UseSerialGC -Dfile.encoding=UTF-8 %CASTWRIGHT_JAVA_OPTS% -jar "%target%\castwright.jar" %*
exit /b %ERRORLEVEL%

:list
for %%F in ("%~1\pom.xml") do >>"%sources%" echo %%~tF %%~zF
for /r "%~1\src\main" %%F in (*) do >>"%sources%" echo %%~tF %%~zF %%~nxF
exit /b 0
