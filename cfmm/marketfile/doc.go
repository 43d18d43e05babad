// Package marketfile reads and writes markets as files.
//
// A file lists tokens and pools, with amounts as exact decimals in whole tokens:
//
//	{"version": 1,
//	 "tokens": [{"symbol": "WETH", "decimals": 18}, {"symbol": "USDC", "decimals": 6}],
//	 "pools": [{"id": "main", "kind": "uniswap-v2", "tokens": ["WETH", "USDC"],
//	            "reserves": ["1000", "2500000"], "fee": "0.003"}]}
//
// It may be JSON or YAML. A market that is written and read again has the same pools, to the wei.
//
// A malformed file is an error that names the line and matches [cfmm.ErrInput]. A well-formed pool
// that its venue could not hold, such as one with a 24-decimal token on Balancer V2, is an
// [Omission]: it is left out, and the rest of the market is used.
package marketfile
