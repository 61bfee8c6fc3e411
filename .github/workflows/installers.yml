name: Installers

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-2022, macos-14]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - run: jpackage/build

      - name: Install and try it on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update -qq
          sudo apt-get install -y ./jpackage/target/dist/*.deb
          castwright thickness examples/parts/lever.step
      - name: Install and try it on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $msi = (Get-Item jpackage/target/dist/*.msi).FullName
          Start-Process msiexec -ArgumentList '/i', "`"$msi`"", '/qn' -Wait
          Get-ItemPropertyValue 'HKCU:\Software\Classes\castwright' 'URL Protocol'
          Get-ItemPropertyValue 'HKCU:\Software\Classes\castwright\shell\open\command' '(default)'
          & "$env:LOCALAPPDATA\Castwright\castwright-cli.exe" thickness examples/parts/lever.step
      - name: Mount and try it on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach jpackage/target/dist/*.dmg
          /Volumes/Castwright/Castwright.app/Contents/MacOS/castwright-cli thickness examples/parts/lever.step

      - uses: actions/upload-artifact@v4
        with:
          name: castwright-${{ runner.os }}
          path: jpackage/target/dist/*
