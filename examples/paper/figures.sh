#!/bin/sh
# Draws the paper's figures into the folder given, with planner on the PATH.
set -eu
out=${1:?give a folder for the figures}
from=$(dirname "$0")
mkdir -p "$out"

planner sweep --market "$from/exchange-market.yaml" --sell A --buy B \
	--vary amount-in --from 0 --to 2 --points 101 --out "$out/forward.png" \
	--title 'Forward exchange function' --x-label 'A tendered, δ' --y-label 'B received, F(δ)'

planner sweep --market "$from/exchange-market.yaml" --sell A --buy B \
	--vary amount-out --from 0 --to 6 --points 101 --out "$out/reverse.png" \
	--title 'Reverse exchange function' --x-label 'B received, λ' --y-label 'A tendered, G(λ)'

planner sweep --market "$from/tender-market.yaml" "$from/tender.yaml" \
	--vary holdings.C --from 0 --to 54 --points 109 --plot tendered --show D --out "$out/tender.png" \
	--title 'Valid tenders for 2 A and 4 B' --x-label 'C tendered' --y-label 'D tendered'

planner sweep --market "$from/linear-market.yaml" "$from/linear.yaml" \
	--vary utility.prices.A --from 3 --to 12 --points 451 --out "$out/linear.png" \
	--title 'Best trade under a linear utility' --x-label 'Private price of A, 6t' --y-label 'Net trade, Λ − Δ'

planner sweep --market "$from/markowitz-market.yaml" "$from/markowitz.yaml" \
	--vary utility.risk_aversion --from 0.01 --to 10 --log --points 121 --out "$out/markowitz.png" \
	--title 'Best Markowitz trade' --x-label 'Risk aversion, κ' --y-label 'Net trade, Λ − Δ'
