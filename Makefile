BINARY := bin/pixelproof
PREFIX ?= /usr/local
LINTER_VERSION := v2.15.0
LINTER := bin/golangci-lint-$(LINTER_VERSION)

.PHONY: variants confidence regress slurm install dist distcheck verify build test bench synth lint fuzz generate golden tools formal

# Runs every built-in scenario of every target.
verify: build
	@scripts/need verilator zlib.h
	$(BINARY) verify

build:
	@scripts/need g++
	go build -trimpath -o $(BINARY) ./cmd/pixelproof

install: build
	install -D -m 755 $(BINARY) "$(DESTDIR)$(PREFIX)/bin/pixelproof"

# An archive and its checksum, in build/dist.
dist: build
	scripts/dist $(BINARY) build/dist

# Runs that archive's binary, and a fresh clone's, as a new user would.
distcheck: dist
	@scripts/need verilator git
	scripts/try-dist build/dist

test: tools
	go test -count=1 -timeout 30m ./...

bench: build
	@scripts/need verilator iverilog /usr/bin/time
	go run ./internal/harness/benchmark $(BINARY) $(TABLES)

# Line, toggle and functional coverage, in build/coverage. CHIPS="hi708 hb7122b" narrows it.
.PHONY: coverage
coverage:
	@scripts/need g++ verilator
	go run ./internal/coverage $(CHIPS)

# Synthesizes, routes and verifies for FPGAs. CHIPS="hb7122b hi708" picks chips.
# Its binary has no commit stamped in, so that a commit alone redoes nothing.
synth:
	@scripts/need g++ verilator zlib.h yosys nextpnr-ice40
	go build -buildvcs=false -o build/synth/pixelproof ./cmd/pixelproof
	go run ./internal/synth build/synth/pixelproof build/synth $(CHIPS)

lint: $(LINTER)
	@scripts/need g++ verilator iverilog yosys
	go build ./...
	go vet ./...
	$(LINTER) run
	scripts/lint-rtl

# 1,000 random scenarios a target. It resumes from build/regress.
regress: build
	@scripts/need verilator
	$(BINARY) regress --seeds 1000 -o build/regress

# Gives right variants of each chip every built-in scenario and 100 seeds.
variants:
	@scripts/need g++ verilator
	go test -count=1 -timeout 2h ./suites/variants -args -all

# The share of planted faults that is found, with exact and in the default mode. CHIPS="hi708" narrows it.
confidence: build
	@scripts/need verilator yosys
	scripts/confidence $(BINARY) build/confidence $(CHIPS)

# Tries the job-array script on a Slurm of its own. It needs root.
slurm: build
	@scripts/need verilator slurmctld slurmd sbatch munged ip
	scripts/try-slurm $(BINARY)

# Proves properties of the RTL: see docs/proofs.md.
formal:
	@scripts/need g++ yosys
	go run ./internal/prove

# Rewrites what the register descriptions generate.
generate:
	go run ./internal/reggen

# Takes the model's frames as the new golden hashes. Only for a change that is meant.
golden:
	go run ./vectors/refresh

fuzz:
	scripts/fuzz

# What the tests run.
tools:
	@scripts/need g++ verilator zlib.h iverilog yosys ffmpeg sigrok-cli fst2vcd script /usr/bin/time

$(LINTER):
	GOBIN="$(CURDIR)/bin" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINTER_VERSION)
	mv bin/golangci-lint $@
