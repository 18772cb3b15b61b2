name: Build
on: [push, pull_request]
permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - name: Allow the user namespaces that both sandboxes need
        if: runner.os == 'Linux'
        run: sudo sysctl kernel.apparmor_restrict_unprivileged_userns=0
      # This sets up the current Electron, which the tests then use too.
      - run: npm run package
      - uses: actions/upload-artifact@v4
        with:
          name: tidepool-${{ matrix.os }}
          path: dist/tidepool-*
      - run: npm test
      - if: runner.os == 'Linux'
        run: npm run lint && npm run typecheck
