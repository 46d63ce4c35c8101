@echo off
rem Runs facw. It needs Java 17 or later, from JAVA_HOME or else on the PATH.
setlocal
set "FACW_JAVA=java"
if defined JAVA_HOME set "FACW_JAVA=%JAVA_HOME:"=%\bin\java"

rem Java exits with 1 when it cannot start, which would read as "disproved".
"%FACW_JAVA%" %JAVA_OPTS% %FACW_OPTS% -jar "%~dp0..\lib\facw-cli.jar" --version >nul
if errorlevel 1 (
  echo facw: cannot start; it needs Java 17 or later, and valid FACW_OPTS and JAVA_OPTS 1>&2
  exit /b 4
)

rem Java loses the letters of an argument that the code page lacks, so facw gets a copy.
set FACW_WINDOWS_LINE=%*

rem facw writes UTF-8.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "FACW_PAGE=%%p"
chcp 65001 >nul <nul
"%FACW_JAVA%" -XX:MaxRAMPercentage=75 %JAVA_OPTS% %FACW_OPTS% -jar "%~dp0..\lib\facw-cli.jar" %*
set "FACW_EXIT=%ERRORLEVEL%"
chcp %FACW_PAGE% >nul <nul
exit /b %FACW_EXIT%
