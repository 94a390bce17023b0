@echo off
rem Builds tfp when its sources have changed, then runs it. It serves both cmd and PowerShell: a tfp.ps1 beside it
rem would be chosen first by PowerShell, and then refused under Windows's default execution policy.
powershell.exe -NoProfile -NonInteractive -ExecutionPolicy Bypass -File "%~dp0tfp-cli\src\launcher\build.ps1" 1>&2 <nul
if errorlevel 1 exit /b 1
rem Without "call", so that the arguments are not expanded twice. The other script's exit status becomes ours.
"%~dp0target\launcher\bin\tfp.bat" %*
