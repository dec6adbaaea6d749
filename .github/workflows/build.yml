name: Build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: gradle }
      - run: npm ci
      - run: npm run build
      - run: npm run lint
      - run: npm run typecheck
      - run: npm test
      - run: npm run test:matrix
      - run: npm run test:crash
      - run: sudo apt-get update && sudo apt-get install --yes mariadb-server
      - run: npm run test:network
      - run: npm run test:package
      - uses: actions/upload-artifact@v4
        with: { name: dist, path: dist/, if-no-files-found: error }

  upload:
    needs: build
    runs-on: ubuntu-latest
    strategy:
      matrix:
        edition: [universal, 1.16.5, 1.17.1, 1.18.2, 1.19.2, 1.19.3, 1.19.4, 1.20.1]
    steps:
      - uses: actions/download-artifact@v4
        with: { name: dist }
      - uses: actions/upload-artifact@v4
        with:
          name: CharmingRealm-${{ matrix.edition }}
          path: |
            ${{ matrix.edition == 'universal' && '*.jar' || format('*-mc{0}.jar', matrix.edition) }}
            ${{ matrix.edition == 'universal' && '!*-mc*.jar' || '' }}
            !*-api.jar
          if-no-files-found: error

  paper:
    # A server starts only if its EULA is accepted, which the repository's owner does by setting this variable.
    if: vars.ACCEPT_MINECRAFT_EULA == 'true'
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        minecraft: [1.16.5, 1.17.1, 1.18.2, 1.19.2, 1.19.3, 1.19.4, 1.20.1]
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 20, cache: npm }
      - uses: actions/setup-java@v4
        with: { distribution: temurin, java-version: 17, cache: gradle }
      # The server runs on the java of the PATH, and 1.16 refuses Java 17. The build keeps to JAVA_HOME.
      - uses: actions/setup-java@v4
        if: matrix.minecraft == '1.16.5'
        with: { distribution: temurin, java-version: 8 }
      - run: npm ci
      - name: Download Paper
        env:
          BUILD: https://fill.papermc.io/v3/projects/paper/versions/${{ matrix.minecraft }}/builds/latest
          AGENT: charming-realm (${{ github.server_url }}/${{ github.repository }})
        run: |
          mkdir "$RUNNER_TEMP/paper" && cd "$RUNNER_TEMP/paper"
          curl --fail --silent --show-error --retry 3 --user-agent "$AGENT" --output build.json "$BUILD"
          url=$(jq -er '.downloads."server:default".url' build.json)
          sum=$(jq -er '.downloads."server:default".checksums.sha256' build.json)
          curl --fail --silent --show-error --retry 3 --user-agent "$AGENT" --location --output paper.jar "$url"
          echo "$sum  paper.jar" | sha256sum --check
          echo "eula=true" > eula.txt
      - name: Run the end-to-end tests on it
        run: JAVA_HOME="$JAVA_HOME_17_X64" REALM_TEST_SERVER="$RUNNER_TEMP/paper/paper.jar" npm test -- test/e2e

  release:
    needs: [build, paper]
    if: >-
      !cancelled() && startsWith(github.ref, 'refs/tags/v')
      && needs.build.result == 'success' && needs.paper.result != 'failure'
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with: { name: dist }
      - name: Check that the tag names the jars' version
        run: test -f "CharmingRealm-${GITHUB_REF_NAME#v}.jar" && sha256sum --check SHA256SUMS
      - name: Attach the jars to the tag's release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          gh release view "$GITHUB_REF_NAME" > /dev/null 2>&1 || gh release create "$GITHUB_REF_NAME" --verify-tag --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ./*.jar SHA256SUMS
