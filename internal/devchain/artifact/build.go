package artifact

import (
	"bytes"
	"context"
	"crypto/sha256"
	"embed"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path"
	"strings"

	"github.com/cfmmplanner/cfmm-planner/internal/base/pattern"
)

// build is a set of contracts that no package has compiled.
type build struct {
	name     string
	compiler npmPackage
	packages []npmPackage

	// contracts gives the source of each, by our name for it. A source starts with its package's name,
	// unless it is one of ownSources, and holds a contract of its own name.
	contracts map[string]string
}

//go:embed *.sol
var ownSources embed.FS

// output describes the compiled contracts as a package, whose version follows from all that goes into them.
func (b build) output() npmPackage {
	inputs := fmt.Sprint(b.compiler, b.packages, b.contracts)
	files := map[string]string{}
	for name, source := range b.contracts {
		own, _ := ownSources.ReadFile(source) // nothing, for a package's
		inputs, files[name] = inputs+string(own), name+".json"
	}
	sum := sha256.Sum256([]byte(inputs))
	return npmPackage{name: b.name, version: fmt.Sprintf("%x", sum[:4]), files: files}
}

// driver runs the compiler at a path on standard JSON. The rest of its package is not needed.
const driver = `
const compile = require(process.argv[1]).cwrap("solidity_compile", "string", ["string", "number", "number"]);
process.stdout.write(compile(require("fs").readFileSync(0, "utf8"), 0, 0));`

// compile makes a build from the tarballs of its packages, and keeps its contracts.
func (d Dir) compile(ctx context.Context, b build, tarballs downloads) error {
	input, err := b.input(tarballs)
	if err != nil {
		return err
	}
	compiler, err := tarballs.extract(b.compiler, "soljson.js", b.name+".js")
	if err != nil {
		return err
	}
	node := exec.CommandContext(ctx, "node", "-e", driver, compiler)
	node.Stdin, node.Stderr = bytes.NewReader(input), os.Stderr
	text, err := node.Output()
	if err != nil {
		return fmt.Errorf("%s: %w", b.compiler.spec(), err)
	}
	var output struct {
		Errors    []struct{ Severity, FormattedMessage string }
		Contracts map[string]map[string]struct {
			ABI json.RawMessage
			EVM struct{ Bytecode bytecode }
		}
	}
	if err := json.Unmarshal(text, &output); err != nil {
		return err
	}
	for _, e := range output.Errors {
		if e.Severity == "error" {
			return errors.New(e.FormattedMessage)
		}
	}
	for name, source := range b.contracts {
		c := output.Contracts[source][contractIn(source)]
		content, err := json.Marshal(compiled{c.ABI, c.EVM.Bytecode})
		if err != nil {
			return err
		}
		if err := keep(d.path(b.output(), name), content); err != nil {
			return err
		}
	}
	return nil
}

func contractIn(source string) string { return strings.TrimSuffix(path.Base(source), ".sol") }

var importPattern = pattern.New(`(?m)^import[^"']*["']([^"']+)["']`)

// input returns the compiler's input: the contracts' sources, and all that those import.
func (b build) input(tarballs downloads) ([]byte, error) {
	available := map[string][]byte{}
	for _, p := range b.packages {
		err := tarballs.walk(p, isSolidity, func(name string, content []byte) error {
			available[path.Join(p.name, name)] = content
			return nil
		})
		if err != nil {
			return nil, err
		}
	}
	type object = map[string]any
	sources, selection := object{}, object{}
	var pending []string
	for _, source := range b.contracts {
		if own, err := ownSources.ReadFile(source); err == nil {
			available[source] = own
		}
		pending = append(pending, source)
		selection[source] = object{contractIn(source): []string{"abi", "evm.bytecode.object"}}
	}
	for ; len(pending) > 0; pending = pending[1:] {
		source := pending[0]
		if sources[source] != nil {
			continue
		}
		sources[source] = object{"content": string(available[source])}
		for _, match := range importPattern().FindAllSubmatch(available[source], -1) {
			imported := string(match[1])
			if strings.HasPrefix(imported, ".") {
				imported = path.Join(path.Dir(source), imported)
			}
			pending = append(pending, imported)
		}
	}
	settings := object{"optimizer": object{"enabled": true, "runs": 200}, "outputSelection": selection}
	return json.Marshal(object{"language": "Solidity", "sources": sources, "settings": settings})
}

func isSolidity(name string) bool { return path.Ext(name) == ".sol" }
