name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-2022, macos-latest]
        java: [17, 25]
        include:
          - {os: ubuntu-latest, java: 21}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: "${{ matrix.java }}", cache: maven}
      - run: mvn --batch-mode verify

  package:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest, since a package needs the libraries of the system that built it.
          - {name: linux, os: ubuntu-22.04, types: "deb,rpm"}
          - {name: windows, os: windows-2022, types: "msi,zip"}
          - {name: mac-apple-silicon, os: macos-latest, types: dmg}
          - {name: mac-intel, os: macos-15-intel, types: dmg}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 25, cache: maven}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot rpm xvfb
      - run: mvn --batch-mode -Pinstaller -DskipTests "-Dinstaller.types=${{ matrix.types }}" verify
      - if: runner.os == 'Linux'
        run: cp target/lamplight.jar target/installer
      - uses: actions/upload-artifact@v4
        with:
          name: lamplight-${{ matrix.name }}
          path: target/installer/*.*
          if-no-files-found: error

  release:
    if: startsWith(github.ref, 'refs/tags/v')
    needs: package
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v4
        with: {path: packages, merge-multiple: true}
      - run: |
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" packages/* --clobber
