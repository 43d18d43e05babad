package main

import (
	"encoding/csv"
	"encoding/xml"
	"image/png"
	"math"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// paperSweep sweeps one of the paper's examples, and returns the CSV's rows by column name.
func paperSweep(t *testing.T, example, flags string) (rows []map[string]string) {
	t.Helper()
	base := "../../examples/paper/" + example
	args := append([]string{"sweep", "--csv", "--market", base + "-market.yaml"}, strings.Fields(flags)...)
	if !slices.Contains(args, "--sell") {
		args = append(args, base+".yaml")
	}
	records, err := csv.NewReader(strings.NewReader(runCommand(t, "", args...).ok(t))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, name := range records[0] {
			row[name] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

func floatOf(t *testing.T, text string) float64 {
	t.Helper()
	x, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func TestLinearSweepHasItsNoTradeBand(t *testing.T) {
	rows := paperSweep(t, "linear", "--vary utility.prices.A --from 3.01 --to 12.01 --points 91")
	for _, row := range rows {
		factor, net := floatOf(t, row["utility.prices.A"])/6, floatOf(t, row["A"])
		if idle := factor > 0.9 && factor < 1/0.9; idle != (row["status"] == "no-trade") || !idle && net*(factor-1) <= 0 {
			t.Errorf("at t = %v: %v", factor, row)
		}
	}
	if len(rows) != 91 || rows[1]["utility.prices.A"] != "3.11" {
		t.Errorf("%d rows, the second %v", len(rows), rows[1])
	}
}

func TestSweptTendersLieOnTheTradingFunction(t *testing.T) {
	for _, row := range paperSweep(t, "tender", "--vary holdings.C --from 0 --to 54 --points 10") {
		after := (4 - floatOf(t, row["A"])) * (5 - floatOf(t, row["B"])) * (6 - 0.997*floatOf(t, row["C"])) * (7 - 0.997*floatOf(t, row["D"]))
		if math.Abs(after/(4*5*6*7)-1) > 1e-9 || math.Abs(floatOf(t, row["C"])+floatOf(t, row["holdings.C"])) > 1e-5 {
			t.Errorf("%v leaves a product of %v", row, after)
		}
	}
}

func TestSweepGoesOnPastARefusal(t *testing.T) {
	rows := paperSweep(t, "exchange", "--sell A --buy B --vary amount-out --from 5 --to 20 --points 3 --log")
	if first := rows[0]; first["R = (0.1, 10)"][:14] != "1.504513540621" || first["status"] != "quoted" {
		t.Errorf("got %v", first)
	}
	if mid := rows[1]; mid["amount-out"] != "10" || mid["status"] != "refused" || mid["R = (0.1, 10)"] != "" || mid["R = (1, 100)"] == "" {
		t.Errorf("got %v", mid)
	}
}

func TestSweepWritesEachFormat(t *testing.T) {
	out := filepath.Join(t.TempDir(), "sweep")
	args := []string{"sweep", "--market", exampleMarket, "../../examples/sell.yaml", "--from", "1", "--to", "100", "--points", "3", "--vary"}
	runCommand(t, "", append(args, "utility.basket.WETH", "-o", out+".png", "-o", out+".svg", "-o", out+".json", "--plot", "gain")...).ok(t)
	if _, err := png.Decode(strings.NewReader(fileText(t, out+".png"))); err != nil {
		t.Error(err)
	}
	var svg struct {
		Texts []string `xml:"g>text"`
	}
	if err := xml.Unmarshal([]byte(fileText(t, out+".svg")), &svg); err != nil || !slices.Contains(svg.Texts, "gain") {
		t.Errorf("the SVG says %q, %v", svg.Texts, err)
	}
	var saved struct{ Points []printedPlan }
	if (result{stdout: fileText(t, out+".json")}).decode(t, &saved); len(saved.Points) != 3 || saved.Points[1].Net["WETH"] != "-50.5" {
		t.Errorf("the JSON holds %+v", saved)
	}
	for flags, want := range map[string]string{
		"utility.basket.DAI":                                 `no single value at "utility.basket.DAI"`,
		"utility.basket.WETH --points 1":                     "from 2 to",
		"utility.basket.WETH --log --from 0":                 "above zero",
		"utility.basket.WETH -o sweep.pdf":                   "must end in",
		"utility.basket.WETH --show USCD -o " + out + ".png": `did you mean "USDC"`,
	} {
		runCommand(t, "", append(args, strings.Fields(flags)...)...).refused(t, exitBadInput, want)
	}
}
