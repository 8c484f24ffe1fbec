# This workflow has never run: see docs/installing.md.
name: Build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  linux:
    name: Linux (${{ matrix.name }})
    runs-on: ubuntu-24.04
    container: debian:${{ matrix.debian }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - {name: release, debian: 12, command: .ci/run}
          - {name: debian-13, debian: 13, command: scripts/test && scripts/package --check}
          - {name: sanitizers, debian: 12, command: PRESET=sanitizers scripts/test}
          - {name: dev, debian: 12, command: PRESET=dev scripts/test -L sanitized}
    steps:
      - uses: actions/checkout@v4
      # Lint fetches actionlint with it.
      - if: matrix.name == 'release'
        run: apt-get update -qq && apt-get install -y -qq ca-certificates
      - if: matrix.name == 'release'
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
          generate-run-shell: false
          micromamba-binary-path: /usr/local/bin/micromamba
      - run: ${{ matrix.command }}
        shell: bash
      - if: matrix.name == 'release' || matrix.name == 'debian-13'
        uses: actions/upload-artifact@v4
        with:
          name: debian-${{ matrix.debian }}
          path: build/packages/facetry*
          if-no-files-found: error

  windows-and-macos:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 180
    strategy:
      fail-fast: false
      matrix:
        include:
          - {name: Windows, runner: windows-2022, tools: choco install --no-progress ninja nsis}
          - {name: macOS, runner: macos-15, tools: brew install ninja}
    env:
      VCPKG_BINARY_SOURCES: clear;files,${{ github.workspace }}/build/vcpkg-cache,readwrite
    steps:
      - uses: actions/checkout@v4
      - run: ${{ matrix.tools }}
      - if: runner.os == 'Windows'
        uses: ilammy/msvc-dev-cmd@v1
      - uses: jurplel/install-qt-action@v4
        with:
          version: 6.8.3
          modules: qtimageformats
          cache: true
      - uses: actions/cache@v4
        with:
          path: build/vcpkg-cache
          key: vcpkg-${{ runner.os }}-${{ hashFiles('packaging/vcpkg.json') }}
      - run: echo "VCPKG_ROOT=$VCPKG_INSTALLATION_ROOT" >>"$GITHUB_ENV"
        shell: bash
      - name: Configure
        run: >
          cmake --preset vcpkg -DFACETRY_TESTS=ON
          -DVCPKG_MANIFEST_NO_DEFAULT_FEATURES=ON -DVCPKG_MANIFEST_FEATURES=tests
          -DCMAKE_CXX_COMPILER=${{ runner.os == 'Windows' && 'cl' || 'clang++' }}
      - run: cmake --build --preset vcpkg
      - run: ctest --preset vcpkg
      - run: cpack --preset vcpkg
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.name }}
          path: build/packages/facetry*
          if-no-files-found: error
