@echo off
rem Runs hemilux. HEMILUX_OPTS passes flags to the JVM, such as -Xmx8g.
setlocal EnableExtensions DisableDelayedExpansion
set "root=%~dp0.."

set "jdk="
if defined JAVA_HOME call :try "%JAVA_HOME%"
for %%j in (javac.exe) do if not "%%~$PATH:j"=="" call :try "%%~dp$PATH:j.."
for %%v in ("Eclipse Adoptium" Java Microsoft Zulu) do for /d %%h in ("%ProgramFiles%\%%~v\*") do call :try "%%~h"
if defined jdk goto scan
>&2 echo hemilux: no JDK 25 or later was found. Install one, such as Eclipse Temurin 25, and set JAVA_HOME.
exit /b 1

rem A for loop over the arguments would trip on a bracket in a file's name. Shifting leaves the whole list alone.
:scan
if "%~1"=="--cluster" goto cluster
shift
if not "%~1"=="" goto scan
"%jdk%\bin\java.exe" "@%root%\etc\jvm.args" %HEMILUX_OPTS% -jar "%root%\hemilux.jar" %*
exit /b %errorlevel%

:cluster
set "spark=%SPARK_HOME%\jars"
if defined SPARK_HOME if exist "%spark%" goto spark
set "spark=%LOCALAPPDATA%\hemilux\spark-${spark.version}\jars"
if exist "%spark%" goto spark
>&2 echo hemilux: fetching Apache Spark, 220 MB; this happens once
set "JAVA_HOME=%jdk%"
call mvn -B -q -f "%root%\etc\spark\pom.xml" "-DoutputDirectory=%spark%.part" 1>&2
if not errorlevel 1 ren "%spark%.part" jars
if exist "%spark%" goto spark
>&2 echo hemilux: --cluster needs Apache Spark. Set SPARK_HOME, or install Maven to fetch it.
exit /b 1

:spark
"%jdk%\bin\java.exe" "@%root%\etc\jvm.args" "@%root%\etc\spark\jvm.args" %HEMILUX_OPTS% -cp "%spark%\*;%root%\hemilux.jar" org.hemilux.tools.cli.Main %*
exit /b %errorlevel%

rem Takes a JDK if none is taken yet and it is recent enough to load hemilux.
:try
if defined jdk exit /b
if not exist "%~1\bin\java.exe" exit /b
"%~1\bin\java.exe" --dry-run -jar "%root%\hemilux.jar" >nul 2>&1
if not errorlevel 1 set "jdk=%~1"
exit /b
