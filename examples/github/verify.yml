# Copy this to .github/workflows/ in your repository, and set DUT.
name: verify

on: [push, pull_request]

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    timeout-minutes: 30
    env:
      DUT: dut.yaml
      PIXELPROOF_VERSION: latest # pin a tag or a commit for repeatable runs
      PIXELPROOF_CACHE: ${{ github.workspace }}/.pixelproof-cache
    steps:
      - uses: actions/checkout@v4

      - uses: actions/setup-go@v5
        with:
          go-version: "1.26"
          cache: false # it needs a go.sum

      - name: Install Verilator
        run: sudo apt-get update && sudo apt-get install -y verilator g++ make zlib1g-dev

      - name: Install pixelproof
        run: go install "github.com/pixelproof/pixelproof/cmd/pixelproof@$PIXELPROOF_VERSION"

      - uses: actions/cache@v4
        with:
          path: ${{ env.PIXELPROOF_CACHE }}
          key: pixelproof-${{ runner.os }}-${{ github.sha }}
          restore-keys: pixelproof-${{ runner.os }}-

      - name: Verify
        run: pixelproof verify --dut "$DUT" --junit results/junit.xml --report results/report --trace results/trace.fst

      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: pixelproof
          path: results
