version: "2"

linters:
  default: standard
  enable:
    - bidichk
    - bodyclose
    - copyloopvar
    - durationcheck
    - errname
    - errorlint
    - gocheckcompilerdirectives
    - gochecknoinits
    - gocritic
    - intrange
    - makezero
    - mirror
    - misspell
    - nilerr
    - nolintlint
    - revive
    - unconvert
    - usestdlibvars
    - usetesting
    - wastedassign
    - depguard
  settings:
    depguard:
      rules:
        embeddable:
          files: ["${base-path}/cfmm/**", "${base-path}/planner/**", "!$test"]
          deny:
            - {pkg: net, desc: the model and the planner do no networking}
            - {pkg: github.com/ethereum/go-ethereum/eth, desc: the model and the planner need no node}
            - {pkg: github.com/ethereum/go-ethereum/rpc, desc: the model and the planner need no node}
            - {pkg: github.com/cfmmplanner/cfmm-planner/chain, desc: imports run from chain to the model}
    nolintlint:
      require-explanation: true
      require-specific: true
    revive:
      rules:
        - name: context-as-argument
          arguments: [{allowTypesBefore: "*testing.T,testing.TB"}]
        - name: error-return
        - name: error-strings
        - name: exported
        - name: indent-error-flow
        - name: package-comments
        - name: receiver-naming
        - name: superfluous-else
        - name: unreachable-code
        - name: unused-parameter
        - name: var-naming
  exclusions:
    presets: [std-error-handling]

formatters:
  enable: [gofmt, goimports]
  settings:
    goimports:
      local-prefixes: [github.com/cfmmplanner/cfmm-planner]

issues:
  max-issues-per-linter: 0
  max-same-issues: 0
