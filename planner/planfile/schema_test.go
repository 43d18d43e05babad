package planfile

import (
	"bytes"
	"encoding/json"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"go.yaml.in/yaml/v3"

	"github.com/cfmmplanner/cfmm-planner/cfmm/marketfile"
)

// comparison holds a schema to a parser, by changing a valid file one field at a time.
type comparison struct {
	*testing.T
	schema *jsonschema.Schema
	names  []string // every name in the schema
	parse  func([]byte) error
	file   any
}

func compare(t *testing.T, name string, parse func([]byte) error) *comparison {
	path := filepath.Join("..", "..", "docs", "schemas", name)
	c := &comparison{T: t, schema: must(jsonschema.NewCompiler().Compile(path)), parse: parse}
	for _, match := range regexp.MustCompile(`"(\w+)":`).FindAllSubmatch(must(os.ReadFile(path)), -1) {
		c.names = append(c.names, string(match[1]))
	}
	return c
}

// verdicts returns what the parser and the schema have against the file, which may be nothing.
func (c *comparison) verdicts() (parser, schema string) {
	data := must(json.Marshal(c.file))
	if err := c.parse(data); err != nil {
		parser = err.Error()
	}
	if err := c.schema.Validate(must(jsonschema.UnmarshalJSON(bytes.NewReader(data)))); err != nil {
		schema = err.Error()
	}
	return parser, schema
}

func (c *comparison) agree(change string) {
	if parser, schema := c.verdicts(); (parser == "") != (schema == "") {
		c.Errorf("%s:\nthe parser says %q\nthe schema says %q", change, parser, schema)
	}
}

func (c *comparison) load(text string) {
	c.file = nil
	if err := yaml.Unmarshal([]byte(text), &c.file); err != nil {
		c.Fatal(err)
	}
	if parser, schema := c.verdicts(); parser+schema != "" {
		c.Fatalf("%s is not valid: %s %s", text, parser, schema)
	}
}

// vary changes each field below a value in turn.
func (c *comparison) vary(path string, value any) {
	if items, ok := value.([]any); ok {
		for i, item := range items {
			c.vary(fmt.Sprintf("%s[%d]", path, i), item)
		}
	}
	object, ok := value.(map[string]any)
	if !ok {
		return
	}
	known := c.knownFields(object)
	for _, name := range slices.Sorted(maps.Keys(object)) {
		kept := object[name]
		if object[name] = []any{[]any{true}}; known != nil {
			c.agree(path + "." + name + " of the wrong type")
			delete(object, name)
			// A token may need its name for the pools' sake or a namesake's, which no schema can tell.
			if parser, _ := c.verdicts(); !strings.Contains(parser, "unknown token") && !strings.Contains(parser, "two tokens") {
				c.agree(path + "." + name + " left out")
			}
		}
		object[name] = kept
		c.vary(path+"."+name, kept)
	}
}

// knownFields checks that both know the same fields of an object, and returns them. It returns nil
// for an object whose keys are tokens.
func (c *comparison) knownFields(object map[string]any) (known []string) {
	const probe = "zzzzzzzz"
	object[probe] = 1
	parser, _ := c.verdicts()
	delete(object, probe)
	_, list, _ := strings.Cut(parser, "expected one of ")
	if !strings.Contains(parser, "unknown field") {
		return nil
	}
	known = strings.Split(list, ", ")
	candidates := slices.DeleteFunc(slices.Concat(known, c.names), func(name string) bool { return object[name] != nil })
	for _, name := range candidates {
		object[name] = 1
	}
	_, schema := c.verdicts()
	refused := regexp.MustCompile(`additional properties .* not allowed`).FindString(schema)
	for _, name := range candidates {
		if delete(object, name); slices.Contains(known, name) == strings.Contains(refused, "'"+name+"'") {
			c.Errorf("among %s, only one of the parser and the schema knows %q", list, name)
		}
	}
	return known
}

// sameKinds checks the kinds of an object against those that the parser lists, and that the samples have each.
func (c *comparison) sameKinds(wrongKind, samples string, schema *jsonschema.Schema) {
	_, list, _ := strings.Cut(fmt.Sprint(c.parse([]byte(wrongKind))), "expected one of ")
	kinds, listed := strings.Split(list, ", "), schema.Properties["kind"].Enum.Values
	for _, kind := range kinds {
		if !slices.Contains(listed, any(kind)) || len(listed) != len(kinds) || !strings.Contains(samples, "kind: "+kind+",") {
			c.Errorf("the parser has the kinds %v, the schema %v, and the samples may lack %s", kinds, listed, kind)
		}
	}
}

func TestRequestSchema(t *testing.T) {
	c := compare(t, "request.json", func(data []byte) error {
		_, err := parse(string(data), "p.csv", prices, "s.csv", "WETH,USDC\n1,0\n0,1\n")
		return err
	})
	const history = "history: p.csv, horizon: 7d, numeraire: USDC, anchor: history, drift: true, views: {WBTC: 1%}, mean: {WETH: 2600}, date_order: dmy, gaps: skip"
	samples := []string{
		sample("request-v1.yaml"),
		"utility: {kind: linear, prices: {WETH: 1}}",
		"utility: {kind: markowitz, tokens: [WETH], mean: [1], covariance: [[1]], risk_aversion: 1}",
		"utility: {kind: markowitz, relative_risk_aversion: 2, " + history + "}",
		"utility: {kind: expected, psi: power, scenarios: s.csv, risk_aversion: 2}",
		"utility: {kind: expected, psi: log, samples: 5, seed: 1, " + history + "}",
		"utility: {kind: target, weights: {WETH: 60%, USDC: 0.4}, prices: [2500, 1], aversion: 2}",
		"utility: {kind: liquidate, basket: {WETH: 1}, into: USDC}",
		"utility: {kind: purchase, basket: {WETH: '1.5'}, with: USDC}",
	}
	for _, text := range samples {
		c.load(text)
		c.vary("", c.file)
	}
	c.sameKinds("utility: {kind: zzzzzzzz}", fmt.Sprint(samples), c.schema.Properties["utility"])
}

func TestMarketSchema(t *testing.T) {
	c := compare(t, "market.json", func(data []byte) error {
		_, _, err := marketfile.Parse("market", data)
		return err
	})
	c.load(sample("market-v1.json"))
	c.vary("", c.file)
	everyField := string(must(os.ReadFile("../../cfmm/marketfile/testdata/every-field.json")))
	c.load(string(must(marketfile.Marshal(must(parseMarket(everyField))))))
	c.load(everyField)
	root := c.file.(map[string]any)
	for _, pool := range root["pools"].([]any) {
		root["pools"] = []any{pool}
		c.vary(fmt.Sprint(pool.(map[string]any)["id"]), pool)
	}
	c.sameKinds("{tokens: [], pools: [{kind: zzzzzzzz}]}", strings.ReplaceAll(everyField, `"`, ""), c.schema.Properties["pools"].Items2020.Ref)
}

func TestExamplesFitTheSchemas(t *testing.T) {
	accept := func([]byte) error { return nil }
	requests, markets := compare(t, "request.json", accept), compare(t, "market.json", accept)
	paths := slices.Concat(must(filepath.Glob("../../examples/*.yaml")), must(filepath.Glob("../../examples/paper/*.yaml")))
	for _, path := range append(paths, "../../examples/market.json") {
		if text := string(must(os.ReadFile(path))); strings.Contains(filepath.Base(path), "market.") {
			markets.load(text)
		} else {
			requests.load(text)
		}
	}
}
