version: "2"
linters:
  default: standard
  enable: [copyloopvar, errorlint, ginkgolinter, gocritic, misspell, nilerr, unconvert, unparam]
  settings:
    staticcheck:
      dot-import-whitelist:
        - github.com/onsi/ginkgo/v2
        - github.com/onsi/gomega
        - github.com/pixelproof/pixelproof/cosim/matchers
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
