// Package bindings holds the ABI and bytecode of the contracts under contracts/, with functions that
// encode their calls and decode their results. `make generate` writes it with solc and abigen.
package bindings
