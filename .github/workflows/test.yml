name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: rustup update stable && rustup component add clippy rustfmt
      - if: runner.os == 'Linux'
        run: rustup target add x86_64-pc-windows-gnu aarch64-apple-darwin aarch64-linux-android aarch64-apple-ios
      - uses: Swatinem/rust-cache@v2
      - run: .ci/run
      - if: runner.os == 'Linux'
        run: npm run check:systems -- android ios
      - run: ${{ runner.os == 'Linux' && 'npm run test:packages' || 'npm run package' }}
      - uses: actions/upload-artifact@v4
        with:
          name: redye-${{ matrix.os }}
          path: |
            target/release/bundle/deb/*.deb
            target/release/bundle/dmg/*.dmg
            target/release/bundle/nsis/*.exe
