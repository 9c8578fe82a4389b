# A nightly regression in four shards. Copy this to .github/workflows/ in your repository, and set DUT.
name: regress

on:
  schedule: [{cron: "0 2 * * *"}]
  workflow_dispatch:

permissions:
  contents: read

env:
  DUT: dut.yaml
  PIXELPROOF_VERSION: latest # pin a tag or a commit: every shard must run the same one

jobs:
  shard:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix: {shard: [1, 2, 3, 4]}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with: {go-version: "1.26", cache: false}
      - run: sudo apt-get update && sudo apt-get install -y verilator g++
      - run: go install "github.com/pixelproof/pixelproof/cmd/pixelproof@$PIXELPROOF_VERSION"
      - run: pixelproof regress --dut "$DUT" --seeds 2000 --seed $((GITHUB_RUN_NUMBER * 2000)) --shard ${{ matrix.shard }}/4 -o results
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: "shard-${{ matrix.shard }}", path: results}

  merge:
    needs: shard
    if: always()
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/setup-go@v5
        with: {go-version: "1.26", cache: false}
      - run: go install "github.com/pixelproof/pixelproof/cmd/pixelproof@$PIXELPROOF_VERSION"
      - uses: actions/download-artifact@v4
        with: {pattern: "shard-*", path: shards}
      - run: pixelproof merge shards --junit merged/junit.xml --report merged/report
      - uses: actions/upload-artifact@v4
        if: always()
        with: {name: regress, path: merged}
