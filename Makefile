# Go alone builds the product. The real venues and the Solidity compiler come from npm.

VERSION   ?= $(shell git describe --tags --always --dirty 2>/dev/null || echo devel)
LDFLAGS   := -X main.version=$(VERSION)
PLATFORMS := linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64
SOLC      := contracts/node_modules/.package-lock.json

.PHONY: build demo test lint venues generate check-generated paper dist clean

# Build bin/planner.
build:
	go build -ldflags '$(LDFLAGS)' -o bin/planner ./cmd/planner

# Show the whole job on the real venues' bytecode.
demo: venues build
	bin/planner demo

test: venues
	go test ./...

lint:
	go vet ./...
	golangci-lint run ./...

# Fetch the real venues' compiled contracts, and anvil.
venues:
	@go run ./internal/cmd/venues

# Compile the contracts and write their bindings. ONLY=Executor does one source file.
generate: $(SOLC)
	go run ./internal/cmd/generate $(ONLY)

# Fail if a committed binding is stale.
check-generated: $(SOLC)
	go run ./internal/cmd/generate -check

$(SOLC): contracts/package.json contracts/package-lock.json
	cd contracts && npm ci --ignore-scripts --no-audit --no-fund

# Redraw the paper's figures in docs/figures.
paper: build
	PATH="$(CURDIR)/bin:$$PATH" sh examples/paper/figures.sh docs/figures

# Build static binaries, with their checksums, in dist/.
dist:
	rm -rf dist
	@set -e; for platform in $(PLATFORMS); do \
		export GOOS=$${platform%/*} GOARCH=$${platform#*/} CGO_ENABLED=0; \
		name=dist/planner-$(VERSION)-$$GOOS-$$GOARCH$$(go env GOEXE); echo $$name; \
		go build -trimpath -ldflags '-s -w $(LDFLAGS)' -o $$name ./cmd/planner; \
	done
	cd dist && $(if $(shell command -v sha256sum),sha256sum,shasum -a 256) planner-* > SHA256SUMS

clean:
	rm -rf bin dist contracts/node_modules
