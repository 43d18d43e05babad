// Package chain reads markets from an Ethereum node.
//
// A [Client] speaks JSON-RPC over HTTP, WebSocket or IPC, and copes with the nodes that people
// really have: it times out, paces and retries calls, splits batches and log ranges that a node
// finds too large, waits for a node that lags, and reconnects. Its errors tell a contract's revert
// ([RevertError]) from the node's own trouble, and never hold the API key in the node's URL.
//
// [Client.Snapshot] finds out each pool's venue, reads its state at one block hash, and checks the
// model against the pool's own answers. Nothing needs deploying first. A [Snapshot] is complete, or
// says what it left out and why. Package follow keeps one current.
package chain
