package reason

import (
	"math/big"
	"slices"
	"testing"

	"github.com/ethereum/go-ethereum/common"
	"github.com/ethereum/go-ethereum/crypto"
)

func encode(signature string, words ...int64) []byte {
	data := crypto.Keccak256([]byte(signature))[:selectorSize]
	for _, word := range words {
		data = append(data, common.BigToHash(big.NewInt(word)).Bytes()...)
	}
	return data
}

func message(text string) []byte {
	return slices.Concat(encode("Error(string)", 32, int64(len(text))), common.RightPadBytes([]byte(text), 64))
}

func TestExplain(t *testing.T) {
	for want, data := range map[string][]byte{
		"it gave no reason": nil,
		"the input is past the pool's limit for one swap (BAL#304)":     message("BAL#304"),
		"the pool received less than it was owed (IIA)":                 message("IIA"),
		"the pool holds too little (UniswapV2: INSUFFICIENT_LIQUIDITY)": message("UniswapV2: INSUFFICIENT_LIQUIDITY"),
		`"BAL#999"`:            message("BAL#999"),
		`"\x1b[2Jall is well"`: message("\x1b[2Jall is well"),
		"panic: arithmetic underflow or overflow": encode("Panic(uint256)", 0x11),
		"the pool is empty":                       encode("EmptyPool()"),
		"unknown error 0x0102":                    {1, 2},
		"unknown error 0x08c379a0":                encode("Error(string)"),
	} {
		if got := Explain(data); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
