@echo off
setlocal
set ELECTRON_RUN_AS_NODE=1
"%~dp0..\..\Tidepool.exe" "%~dp0..\app\bin\tidepool.js" %*
