@echo off
rem Double-click to open the reviewer's desk. The first time, and after an update, it installs into .venv.
chcp 65001 >nul
setlocal
pushd "%~dp0"
set "PYTHON=.venv\Scripts\python.exe"
set "RECENT=import sys; sys.exit(sys.version_info < (3, 11))"

if not exist "%PYTHON%" goto find_python
"%PYTHON%" -c "%RECENT%" >nul 2>&1
if not errorlevel 1 goto install

:find_python
set "FOUND=py -3"
%FOUND% -c "%RECENT%" >nul 2>&1
if not errorlevel 1 goto make_environment
set "FOUND=python"
%FOUND% -c "%RECENT%" >nul 2>&1
if not errorlevel 1 goto make_environment
echo Python 3.11 以降が見つかりません。
echo https://www.python.org/downloads/ からインストールして、もう一度このファイルをダブルクリックしてください。
goto stopped

:make_environment
%FOUND% -m venv --clear .venv
if errorlevel 1 goto not_installed

:install
"%PYTHON%" -c "import filecmp, sys; sys.exit(not filecmp.cmp('pyproject.toml', '.venv/installed.toml', False))" >nul 2>&1
if not errorlevel 1 goto start
echo tekihan をインストールしています。初回は数分かかります。
"%PYTHON%" -m pip install --quiet --disable-pip-version-check -e .
if errorlevel 1 goto not_installed
copy /y pyproject.toml .venv\installed.toml >nul

:start
"%PYTHON%" -m tekihan app %*
if errorlevel 1 goto stopped
exit /b 0

:not_installed
echo インストールできませんでした。インターネットに接続できることと、このフォルダに書き込めることを確かめてください。

:stopped
pause
exit /b 1
