name: Check and build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

defaults:
  run:
    shell: bash

jobs:
  check:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.13"]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
      - if: runner.os == 'Linux'
        run: .ci/run
      - if: runner.os != 'Linux'
        run: python tools/check.py

  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux bundle runs only where the C library is no older than where it was built.
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes xvfb xdotool
      - name: Build and try the bundle
        run: python tools/bundle/build.py
      - name: Build and try the wheel
        run: |
          python -m pip wheel --no-deps --wheel-dir dist .
          python -m pip install dist/*.whl pytest hypothesis
          WAVEMARK_PROGRAM=$(python -c "import shutil; print(shutil.which('wavemark'), end='')") \
            python -m pytest -q tests/program
      - uses: actions/upload-artifact@v4
        with:
          name: wavemark-${{ runner.os }}
          path: dist/wavemark-*
          if-no-files-found: error
