@echo off
rem Starts EpiValue. EPIVALUE_JAVA_OPTS adds options for Java, such as -Xmx8g.
setlocal
set "root=%~dp0"

rem Equinox takes its own folder for a URL.
for /f "tokens=2 delims=#%%" %%p in ("%root%") do goto unusable_folder

set "java="
if exist "%root%jre\bin\java.exe" set "candidate=%root%jre\bin\java.exe" & call :try_java
if not defined java if exist "%JAVA_HOME%\bin\java.exe" set "candidate=%JAVA_HOME%\bin\java.exe" & call :try_java
if not defined java set "candidate=java" & call :try_java
if not defined java goto no_java

set "options=-XX:+UseParallelGC -XX:MaxNewSize=128m -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED"
rem The optimising compiler pays only on the busiest code, so it starts late.
set "options=%options% -XX:InlineSmallCode=1000 -XX:Tier4InvocationThreshold=200000 -XX:Tier4MinInvocationThreshold=24000"
set "options=%options% -XX:Tier4CompileThreshold=600000 -XX:Tier4BackEdgeThreshold=1600000"
rem A loop over a village is too short to gain from aligned vectors. Java refuses a switch that it does not know.
if %major% equ 25 set "options=%options% -XX:+UnlockDiagnosticVMOptions -XX:SuperWordAutomaticAlignment=0"
rem A short command is over before the optimising compiler would pay for itself.
for %%c in (--help --version validate list new completion manual) do if "%~1"=="%%c" set "options=%options% -XX:TieredStopAtLevel=1"

for /f "delims=" %%j in ('dir /b "%root%plugins\org.eclipse.equinox.launcher_*.jar"') do set "jar=%root%plugins\%%j"
set "equinox=-nosplash -application org.epivalue.cli.application -data @none"
if /i "%~1"=="workbench" set "equinox=-nosplash -application org.epivalue.cli.application -data @noDefault" & goto start

rem With no plug-in added, a command needs no Equinox.
for /f "delims=" %%d in ('dir /b "%root%dropins" 2^>nul') do goto start
fc /b "%root%lib\bundles.info" "%root%configuration\org.eclipse.equinox.simpleconfigurator\bundles.info" >nul 2>nul
if errorlevel 1 goto start
set "jar=%root%lib\command-line.jar"
set "equinox="

:start
rem EpiValue writes UTF-8, so the console reads that for as long as it runs.
set "code_page="
for /f "tokens=2 delims=:." %%c in ('chcp 2^>nul ^<nul') do set "code_page=%%c"
if defined code_page chcp 65001 >nul <nul
"%java%" %options% %EPIVALUE_JAVA_OPTS% -jar "%jar%" %equinox% %*
set "exit_code=%errorlevel%"
if defined code_page chcp %code_page% >nul <nul
exit /b %exit_code%

:try_java
set "version="
for /f "tokens=2 delims=.-+ " %%v in ('call "%candidate%" --version 2^>nul') do if not defined version set "version=%%v"
set /a major=version
if %major% geq 21 set "java=%candidate%"
exit /b

:no_java
echo epivalue: no Java 21 or newer was found in JAVA_HOME or on PATH. Install one, such as Eclipse Temurin, or set JAVA_HOME. 1>&2
exit /b 1

:unusable_folder
echo epivalue: cannot start from "%root%", since its path has a %% or a #. Rename or move the folder. 1>&2
exit /b 1
