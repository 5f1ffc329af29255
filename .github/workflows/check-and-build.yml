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
        python: ["3.11", "3.14"]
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

  lowest:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-python@v6
        with:
          python-version: "3.11"
      - name: Test with each library at its lower bound
        run: |
          sed 's/>=/==/' requirements.txt > "$RUNNER_TEMP/lowest.txt"
          python -m pip install -r "$RUNNER_TEMP/lowest.txt" pytest pytest-xdist hypothesis jsonschema trustme
          python -m pytest -q -n auto

  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # A Linux bundle runs only where the C library is no older than where it was built.
          - {os: ubuntu-latest, container: "ubuntu:22.04"}
          - {os: windows-latest}
          - {os: macos-latest}
    runs-on: ${{ matrix.os }}
    container: ${{ matrix.container }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v5
      - if: runner.os != 'Linux'
        uses: actions/setup-python@v6
        with:
          python-version: "3.13"
      # setup-python would bring the runner's Python, which needs the runner's newer C library.
      - if: runner.os == 'Linux'
        env:
          DEBIAN_FRONTEND: noninteractive
        run: |
          apt-get update
          apt-get install --yes software-properties-common binutils xvfb xdotool
          add-apt-repository --yes ppa:deadsnakes/ppa
          apt-get install --yes python3.13-venv libpython3.13
          python3.13 -m venv /opt/python
          echo /opt/python/bin >> "$GITHUB_PATH"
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
