name: Build

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - run: mvn --batch-mode verify

  installer:
    needs: test
    strategy:
      fail-fast: false
      matrix:
        include:
          - {os: ubuntu-latest, types: "deb,rpm"}
          - {os: windows-2022, types: msi}
          - {os: macos-latest, types: dmg}
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with: {distribution: temurin, java-version: 17, cache: maven}
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y fakeroot rpm
      - run: mvn --batch-mode -Pinstaller -DskipTests "-Dinstaller.types=${{ matrix.types }}" verify
      - uses: actions/upload-artifact@v4
        with:
          name: lamplight-${{ runner.os }}
          path: target/installer/*.*
